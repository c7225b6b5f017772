# Model-translated from the English.

sensitivity-subject = { $output } pada { $time }
ranges = Rentang setiap masukan
    .spread = Variasi (± %)
    .reset = Kembalikan rentang
    .add = Variasikan juga

view-sobol = Sobol
    .title = Apa yang paling berpengaruh?
    .method = Semua masukan divariasikan sekaligus, merata pada rentangnya, lalu [indeks Sobol](sobol) membagi variasi yang dihasilkan.
        Jawabannya bergantung pada rentang: masukan dengan rentang sempit tidak bisa banyak berpengaruh. Garis tipis adalah [selang](interval) 95% untuk galat sampel.
sobol-lead = Laju “{ $rate }” menjelaskan { $share } variasi { $subject }.
sobol-next = Berikutnya “{ $rate }”, dengan { $share }.
sobol-like-zero = Pengaruh tersendiri dari { $names } tidak terdeteksi.
sobol-chart = Pendorong { $subject }
    .about = Bagian setiap masukan dalam variasi
sobol-total = Bersama yang lain (total)
sobol-first = Sendiri (orde pertama)
sobol-runs = Model dijalankan { $runs } kali.
sobol-rough = Beberapa selang terlalu lebar untuk mengurutkan masukan.
sobol-more = Pakai { $samples } sampel

view-local = Lokal
    .title = Apa dampak perubahan kecil?
    .method = Setiap masukan bergiliran dinaikkan 10%, sementara yang lain tetap. Hasilnya adalah [elastisitas](elasticity): persentase perubahan
        hasil untuk setiap 1% perubahan masukan. Untuk bilangan ambang nilainya eksak, dari turunan.
local-lead = Kenaikan 10% pada “{ $rate }” mengubah { $subject } sebesar { $change } dari nilainya.
local-next = Berikutnya “{ $rate }”, yang mengubah { $subject } sebesar { $change }.
local-paths = { $output }: pengaruh dari waktu ke waktu
    .about = Persentase perubahan untuk setiap kenaikan 1% pada masukan
local-ranking = Peringkat
    .about = Rerata besar pengaruh. Tabel menambahkan nilai terbesar dan nilai akhir.

view-prcc = Arah
    .title = Ke arah mana setiap masukan mendorong?
    .method = Masukan diambil bersama dengan Latin hypercube. Setiap [korelasi peringkat parsial](prcc) menunjukkan seberapa konsisten hasil
        naik atau turun bersama satu masukan, setelah masukan lain diperhitungkan. Besarnya perubahan tidak ditunjukkan.
prcc-up = Kenaikan “{ $rate }” paling konsisten menaikkan { $subject }.
prcc-down = Kenaikan “{ $rate }” paling konsisten menurunkan { $subject }.
prcc-like-zero = Arahnya tidak dapat dipastikan untuk: { $names }.
prcc-chart = Arah dorongan pada { $subject }
    .about = Korelasi peringkat parsial (PRCC), dari −1 (menurunkan) hingga +1 (menaikkan)
prcc-value = PRCC

view-threshold = Ambang
    .title = Berapa bilangan ambangnya, dan apa yang menggerakkannya?
    .method = [Bilangan ambang](threshold) merangkum model dalam satu angka. R₀ berasal dari matriks generasi berikutnya, dan ambang lain dari
        rumus modelnya. [Elastisitas](elasticity) adalah persen perubahannya untuk tiap 1% perubahan masukan.
threshold-is = Nilai { $name } adalah { $value }.
threshold-above = Nilai { $name } adalah { $value }: di atas 1, sehingga kondisinya bertahan.
threshold-below = Nilai { $name } adalah { $value }: tidak di atas 1, sehingga kondisinya mereda.
threshold-elasticities = Elastisitas
threshold-swings = Jika setiap masukan 20% lebih rendah atau lebih tinggi
threshold-map = { $name } menurut dua masukan
    .about = Jika peta melewati nilai 1, batasnya ditandai garis tebal.
threshold-side = Di bawah 1
threshold-sobol = Indeks Sobolnya
threshold-prcc = Korelasi peringkatnya

view-equilibrium = Kesetimbangan
    .title = Di mana akhirnya setimbang?
    .method = [Kesetimbangan](equilibrium) dicari dengan menjalankan model jauh ke depan, lalu menghitung titik tanpa perubahan. Nilai
        eigen di titik itu menunjukkan kestabilannya. Kesetimbangan lain berasal dari pencarian yang dimulai dengan sebagian status kosong.
equilibrium-lead = Jika dibiarkan, { $output } akan setimbang pada { $value }.
equilibrium-unstable = Kesetimbangan yang ditemukan, dengan { $output } { $value }, tidak stabil.
equilibrium-settles = Semua status berselisih kurang dari 1% dari nilai setimbangnya setelah sekitar { $time }.
equilibrium-unsettled = Lintasan model tidak menetap di sana.
equilibrium-all = Titik kesetimbangan
equilibrium-reached = Yang dicapai
equilibrium-other = Lainnya { $number }
equilibrium-largest = Nilai eigen terbesar (bagian riil)
equilibrium-stable = Stabil
equilibrium-eigenvalues = Nilai eigen
    .about = Stabil jika semua bagian riilnya di bawah nol.
