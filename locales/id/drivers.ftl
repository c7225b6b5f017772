# Model-translated from the English.

sensitivity-subject = { $output } { $when }
ranges = Rentang setiap parameter
    .spread = Variasi (± %)
    .reset = Atur ulang rentang
    .add = Tambah parameter
ranges-used =
    .all = Setiap parameter divariasikan ±{ $spread }.
    .others = Parameter lainnya divariasikan ±{ $spread }.
    .own = “{ $name }” berkisar dari { $low } sampai { $high }.
    .same = Setiap parameter berkisar dari { $low } sampai { $high }.
sampling = Jumlah sampel dan seed
    .about = Nilai parameter diambil secara acak. Makin banyak sampel, makin teliti hasilnya. Seed yang sama menghasilkan sampel yang sama.
slivers = Terbesar dari { $count } lainnya
    .about = Ada { $count } batang lain yang sangat pendek, dan nilainya ada di tabel. Yang terbesar adalah “{ $largest }”.
difference =
    .show = Grafik menampilkan
    .values = Nilai
    .differences = Selisih
    .title = { $output }: selisih dari “{ $baseline }”
    .in-points = Poin persen
    .about = Garis di bawah nol berarti skenario lebih rendah
    .scale = Sumbu diperbesar agar selisihnya terlihat. Sebagai pembanding, “{ $baseline }” bernilai { $value } { $when }.

view-sobol = Sobol
    .title = Faktor apa yang paling berpengaruh?
    .method = Semua parameter divariasikan bersamaan, secara merata dalam rentang masing-masing. [Indeks Sobol](sobol) menunjukkan kontribusi tiap
        parameter terhadap variasi hasil. Hasilnya bergantung pada rentang: parameter yang rentangnya sempit tidak akan banyak berpengaruh. Garis
        tipis menunjukkan [interval kepercayaan](interval) 95% untuk galat sampling.
sobol-lead = Parameter “{ $rate }” menjelaskan { $share } variasi { $subject }.
sobol-next = Urutan berikutnya “{ $rate }”, sebesar { $share }.
    .overlap = Porsinya tumpang tindih, karena parameter juga berpengaruh bersama-sama.
sobol-like-zero = Hampir tidak ada variasi yang berasal dari { $names }.
sobol-chart = Faktor penentu { $subject }
    .about = Kontribusi tiap parameter terhadap variasi
sobol-total = Termasuk interaksi (total)
sobol-first = Tanpa interaksi (orde pertama)
sobol-runs = Model dijalankan { $runs } kali.
sobol-rough = Parameter belum dapat diurutkan karena sebagian intervalnya terlalu lebar.
sobol-more = Pakai { $samples } sampel

view-local = Lokal
    .title = Apa dampak dari perubahan kecil?
    .method = Parameter dinaikkan 10% satu per satu, sementara yang lain tetap. Hasilnya berupa [elastisitas](elasticity), yaitu persentase perubahan
        hasil untuk setiap 1% perubahan parameter. Untuk nilai ambang, elastisitas dihitung secara eksak dari turunannya.
local-lead = Jika “{ $rate }” naik 10%, { $subject } berubah { $change } dari nilai semula.
local-next = Urutan berikutnya “{ $rate }”, yang mengubah { $subject } sebesar { $change }.
local-paths = { $output }: pengaruh dari waktu ke waktu
    .about = Persentase perubahan jika parameter naik 1%
local-ranking = Peringkat
    .about = Rata-rata besar pengaruh. Nilai terbesar dan nilai akhir ada di tabel.

view-prcc = Arah
    .title = Faktor mana yang menaikkan, dan mana yang menurunkan?
    .method = Nilai semua parameter diambil bersamaan dengan metode Latin hypercube. [Korelasi peringkat parsial](prcc) menunjukkan seberapa konsisten
        hasil naik atau turun mengikuti satu parameter, setelah parameter lain diperhitungkan. Korelasi ini tidak menunjukkan besar perubahannya.
prcc-up = Kenaikan “{ $rate }” paling konsisten menaikkan { $subject }.
prcc-down = Kenaikan “{ $rate }” paling konsisten menurunkan { $subject }.
prcc-none = Tidak ada parameter yang jelas menaikkan atau menurunkan { $subject }.
prcc-like-zero = Arah pengaruh tidak dapat dipastikan untuk: { $names }.
prcc-chart = Arah pengaruh terhadap { $subject }
    .about = Korelasi peringkat parsial (PRCC), dari −1 (menurunkan) hingga +1 (menaikkan)
prcc-value = PRCC

view-threshold = Ambang
    .title = Berapa nilai ambangnya, dan apa yang memengaruhinya?
    .method = [Nilai ambang](threshold) merangkum model dalam satu angka. R₀ dihitung dengan next-generation matrix, sedangkan nilai ambang lain
        dengan rumus modelnya. [Elastisitas](elasticity) adalah persentase perubahan nilai itu untuk setiap 1% perubahan parameter.
threshold-is = Hasil perhitungan { $name } adalah { $value }.
threshold-above = Hasil perhitungan { $name } adalah { $value }. Karena di atas 1, beberapa kasus saja sudah dapat menyebar.
threshold-below = Hasil perhitungan { $name } adalah { $value }. Karena tidak melebihi 1, wabah kecil akan padam sendiri.
threshold-elasticities = Elastisitas
threshold-swings = Jika setiap parameter 20% lebih rendah atau lebih tinggi
threshold-map = { $name } menurut dua parameter
    .about = Garis tebal, jika ada, menandai nilai 1.
    .never = Nilainya tidak melewati 1 pada peta ini. Coba sumbu logaritmik, yang rentangnya lebih lebar.
threshold-side = Di bawah 1
threshold-sobol = Indeks Sobol nilai ambang
threshold-prcc = Korelasi peringkat nilai ambang

view-equilibrium = Kesetimbangan
    .title = Pada angka berapa model menjadi setimbang?
    .method = [Titik kesetimbangan](equilibrium) dicari dengan menjalankan model dalam jangka sangat panjang, lalu menghitung titik saat tidak ada
        perubahan lagi. Kestabilannya dilihat dari nilai eigen di titik itu. Titik kesetimbangan lain dicari dengan mengosongkan sebagian kelompok
        pada kondisi awal.
equilibrium-lead = Jika tidak ada perubahan, { $output } akhirnya menetap di angka { $value }.
    .no-trend = Jika trennya berhenti sekarang, { $output } akhirnya menetap di angka { $value }.
    .timeless = Jika semua laju tetap seperti di awal, { $output } akhirnya menetap di angka { $value }.
equilibrium-unstable = Titik kesetimbangan yang ditemukan ({ $output } { $value }) tidak stabil.
equilibrium-settles = Setelah sekitar { $time }, selisih setiap kelompok dari nilai setimbangnya tidak lebih dari 1%.
equilibrium-unsettled = Simulasi tidak menetap di titik itu.
equilibrium-all = Titik kesetimbangan
equilibrium-reached = Yang dicapai
equilibrium-nearest = Terdekat
equilibrium-other = Lainnya { $number }
equilibrium-largest = Nilai eigen terbesar (bagian riil)
equilibrium-stable = Stabil
equilibrium-eigenvalues = Nilai eigen
    .about = Kesetimbangan stabil jika bagian riil semua nilai eigen di bawah nol. Jumlah total yang selalu tetap menghasilkan satu nilai eigen nol,
        dan nilai itu diabaikan.
    .steps = Model ini bergerak langkah demi langkah, dan satu langkah bisa terlalu jauh. Jadi, kesetimbangan juga tidak stabil jika nilai
        mutlak 1 + langkah × nilai eigen melebihi 1.
