# Model-translated from the English.

view-learn = Materi
    .title = Tebak dulu, lalu buktikan
view-glossary = Glosarium
    .title = Glosarium
learn-lead = Tujuh materi singkat untuk belajar langsung dengan model.
learn-support = Di setiap materi, Anda menebak hasilnya dulu, lalu melihat jawabannya dari model. Semua nilai boleh diubah kapan saja.
lesson-step = Materi: { $title } · { $round } dari { $rounds }
lesson-right = Jawaban Anda benar: { $answer }
lesson-wrong = Anda memilih “{ $guess }”. Jawaban yang benar: { $answer }
lesson-next = Lanjut
lesson-finish = Kembali ke daftar materi
lesson-leave = Keluar

lesson-basics = Wasting dan stunting
    .about = Dua bentuk kekurangan gizi, cara mengukurnya, dan kaitan keduanya.
lesson-basics-1 =
    .setting = Hasil pengukuran anak dibandingkan dengan standar anak sehat dalam bentuk [z-score](z-score). TB/U di bawah −2 SD disebut [stunting](stunting).
        BB/TB di bawah −2 SD disebut [wasting](wasting), dan di bawah −3 SD disebut gizi buruk.
    .ask = Seorang anak perempuan memiliki z-score TB/U −2,4 dan BB/TB −0,5. Apa status gizinya?
    .a = Wasting
    .b = Wasting sekaligus stunting
    .c = Stunting, tetapi tidak wasting
    .why = Ia pendek menurut umurnya, tetapi tidak kurus menurut tinggi badannya. Stunting terjadi perlahan selama berbulan-bulan dan pemulihannya
        lambat, sehingga jauh lebih banyak ditemukan daripada wasting. Lihat hasil survei Indonesia di bawah.
lesson-basics-2 =
    .setting = Dalam model ini, risiko stunting pada anak wasting 80% lebih tinggi. Tanpa perubahan, prevalensi stunting bertahan di sekitar 18,7%.
    .ask = Jika tidak ada lagi anak yang mengalami wasting, berapa angka stunting pada 2045?
    .a = Sekitar 10%
    .b = Sekitar 18%
    .c = Mendekati nol
    .why = Anak yang sedang wasting jumlahnya sedikit, sehingga sebagian besar kasus baru stunting terjadi pada anak yang tidak wasting. Menuntaskan
        wasting dapat mencegah kematian, tetapi tidak menuntaskan stunting.

lesson-treatment = Mengapa penanganan wasting hampir tidak menurunkan stunting
    .about = Sebagian besar anak yang menjadi stunting tidak sedang wasting, sehingga tidak terjangkau penanganan.
lesson-treatment-1 =
    .setting = Dalam model artikel rujukan untuk Indonesia, risiko stunting pada anak wasting 80% lebih tinggi. Misalkan penanganan membaik,
        sehingga [laju](rate) pemulihan [wasting](wasting) menjadi dua kali lipat. Wasting pada 2045 lalu turun sekitar sepertiga, dari 6,9%
        menjadi 4,7%.
    .ask = Tanpa perbaikan penanganan, stunting pada 2045 sebesar 18,7%. Berapa penurunannya jika penanganan membaik?
    .a = Kurang dari setengah poin
    .b = Sekitar 3 poin
    .c = Sekitar 9 poin
    .why = Pada satu waktu, hanya sekitar 7 dari 100 anak yang wasting. Karena itu, risiko tambahan mereka hanya menyebabkan 5 dari 100 kasus baru
        stunting. Penanganan mencegah sekitar sepertiga dari kasus yang sedikit itu, sehingga stunting turun seperempat poin. Seandainya semua anak
        wasting langsung sembuh pun, stunting masih 17,9%.
lesson-treatment-2 =
    .setting = Dalam model, hampir 9 dari 10 anak yang menjadi stunting tidak sedang wasting.
        Penanganan wasting tidak menjangkau mereka, dan tidak memulihkan stunting yang sudah terjadi.
    .ask = Sekarang misalkan risiko stunting pada semua anak turun separuh. Berapa angka stunting pada 2045?
    .a = Sekitar 17%
    .b = Sekitar 14%
    .c = Sekitar 10%
    .why = Pencegahan menjangkau semua anak, baik yang wasting maupun tidak, sehingga stunting turun dari 18,7% menjadi 10,4%. Penanganan wasting
        tetap penting karena menyelamatkan nyawa. Namun, stunting memerlukan pencegahan.

lesson-target = Syarat agar target tercapai
    .about = Seberapa besar perubahan yang diperlukan, dan berapa lama.
lesson-target-1 =
    .setting = Indonesia menargetkan stunting 14,2% pada 2029. Angkanya 19,8% pada 2024, jadi [prevalensi](prevalence) harus turun sedikit lebih dari seperempat.
    .ask = Berapa persen kasus baru stunting harus turun mulai 2024?
    .a = Sekitar 28%
    .b = Sekitar 43%
    .c = Sekitar 80%
    .why = Anak yang sudah stunting tetap terhitung sampai berumur lima tahun. Jadi, agar prevalensi turun seperempat dalam lima tahun, kasus baru
        harus turun jauh lebih dari seperempat.
lesson-target-2 =
    .setting = Misalkan ada program yang menurunkan kasus baru stunting 43% dan terus berjalan. Target tercapai pada 2029.
    .ask = Jika program berhenti pada 2029, berapa angka stunting pada 2045?
    .a = Tetap sekitar 14%
    .b = Sekitar 12%
    .c = Kembali di atas 18%
    .why = Dalam lima tahun, seluruh balita sudah berganti. Capaian hanya bertahan selama upayanya diteruskan.

lesson-budget = Mengalokasikan anggaran
    .about = Apa hasil dari anggaran, dan mengapa tambahan anggaran makin kecil dampaknya.
lesson-budget-1 =
    .setting = Anda memiliki anggaran US$100 juta per tahun untuk seluruh Indonesia. Alokasikan dengan mengatur [cakupan](coverage) di bawah agar
        stunting turun sebanyak mungkin. Sisa anggaran terlihat di kotak biaya.
    .ask = Setelah Anda mencoba, berapa penurunan stunting yang dapat dicapai dengan anggaran ini?
    .a = Sekitar setengah poin
    .b = Sekitar 2,4 poin
    .c = Sekitar 10 poin
    .why = Kombinasi terbaik mendahulukan konseling karena murah, lalu memakai sisa anggaran untuk suplemen bagi keluarga kurang mampu. Dengan anggaran sepuluh kali lipat pun, dampaknya tidak sampai dua kali lipat.
lesson-budget-2 =
    .setting = Kombinasi itu menurunkan stunting sekitar 2,4 poin persen. Namun, uji intervensi besar di Indonesia yang mencakup konseling tidak
        menemukan efek. Misalkan konseling tidak disertakan.
    .ask = Berapa penurunannya dengan anggaran yang sama?
    .a = Sekitar 2,3 poin
    .b = Sekitar 2 poin
    .c = Sekitar 1,1 poin
    .why = Separuh dampaknya bergantung pada satu program murah yang buktinya belum konsisten. Sebelum memakai kombinasi terbaik, periksa dulu dasar
        buktinya.

lesson-trust = Sejauh mana hasil kalibrasi dapat dipercaya
    .about = Kurva yang dekat dengan hasil survei belum tentu memprediksi dengan tepat.
lesson-trust-1 =
    .setting = Tiga laju [dikalibrasi](fit) dengan survei di bawah. Perhatikan jumlah survei pada setiap grafik.
    .ask = Laju mana yang paling tidak pasti?
    .a = Kasus baru stunting
    .b = Gizi kurang menjadi gizi buruk
    .c = Kepastiannya sama
    .why = Hanya dua survei yang mengukur gizi buruk. [Bootstrap](bootstrap) menambahkan galat acak pada hasil survei, lalu mengulang kalibrasi
        berkali-kali. Laju inilah yang paling banyak berubah.
lesson-trust-2 =
    .setting = Kalibrasi hanya menggambarkan masa lalu. Untuk menguji prediksi, sisihkan survei terakhir tiap provinsi sebagai data uji, lalu prediksi
        hasilnya dari survei-survei sebelumnya.
    .ask = Metode mana yang paling jauh meleset?
    .a = Memakai angka terakhir
    .b = Prediksi
    .c = Laju tetap (artikel rujukan)
    .why = Laju tetap tidak dapat mengikuti perbaikan yang terus berlangsung. Kelemahan ini terlihat dalam [uji validasi](backtest), meskipun kurvanya
        tampak sesuai dengan data.

lesson-sobol = Memahami indeks Sobol
    .about = Parameter mana yang paling berpengaruh, dan mengapa itu bergantung pada rentangnya.
lesson-sobol-1 =
    .setting = Misalkan delapan parameter model divariasikan bersamaan, masing-masing hingga ±20%. Angka stunting pada 2024 ikut bervariasi.
    .ask = Seberapa besar variasi itu yang berasal dari laju “Kasus baru stunting” saja?
    .a = Hampir semuanya
    .b = Sekitar setengah
    .c = Sekitar seperdelapan
    .why = [Indeks Sobol](sobol) adalah kontribusi satu parameter terhadap variasi hasil. Jika laju ini diketahui dengan pasti, variasinya hampir
        hilang.
lesson-sobol-2 =
    .setting = Pengaruh pemulihan stunting hampir tidak terlihat. Namun, lajunya sangat kecil, sehingga rentang ±20% juga sangat sempit. Sekarang
        perlebar rentangnya menjadi 0 sampai 0,1 per tahun.
    .ask = Bagaimana kontribusinya sekarang?
    .a = Tetap mendekati nol
    .b = Menjadi yang terbesar
    .c = Naik ke sekitar 10%
    .why = Modelnya sama, hanya satu rentang yang berubah. Indeks Sobol selalu bergantung pada rentang, jadi periksa rentangnya lebih dulu.

lesson-compartment = Menambah kompartemen
    .about = Ubah teks model, lalu lihat pengaruh satu kelompok tambahan.
lesson-compartment-1 =
    .setting = Berikut ini model lengkap dengan nilai rekaan: anak mengalami wasting, lalu pulih. Kenyataannya, anak yang baru pulih mudah kambuh.
        Mari tambahkan [kompartemen](compartment) untuk mereka. Mereka menjadi wasting lima kali lebih cepat daripada anak lain.
    .ask = Saat ini sekitar 70 dari 1.000 anak mengalami wasting. Berapa jumlahnya setelah model diubah?
    .a = Lebih sedikit, karena pemulihan menjadi dua tahap
    .b = Sama, karena laju pemulihan tetap
    .c = Sekitar 1,5 kali lipat
    .why = Jumlahnya naik menjadi 102. Perubahan ini hanya memerlukan satu baris “compartment”, dua parameter, dan dua aliran. Cari baris-baris itu
        dalam teks. Lalu ubah relapse menjadi 0.3, sama dengan onset, dan jumlahnya kembali ke 70.
lesson-compartment-2 =
    .setting = Diagram dan persamaan di bawah dibuat dari teks tadi. Semua analisis lain juga memakainya.
    .ask = Jika tiap laju divariasikan 20%, mana yang paling memengaruhi jumlah anak wasting?
    .a = Kambuh
    .b = Pemulihan
    .c = Kasus baru wasting
    .why = Laju pemulihan menentukan lama sakit, baik pada kasus baru maupun kambuh. [Indeks Sobol](sobol) dapat langsung dihitung dari teks model
        saja.

term-stunting = Stunting (pendek dan sangat pendek)
    .meaning = Kondisi anak yang terlalu pendek untuk umurnya: z-score panjang atau tinggi badan menurut umur (PB/U atau TB/U) di bawah −2 SD. Di
        bawah −3 SD disebut sangat pendek. Stunting mencerminkan kekurangan gizi dan penyakit dalam waktu lama.
term-wasting = Wasting (gizi kurang dan gizi buruk)
    .meaning = Kondisi anak yang terlalu kurus untuk tinggi badannya: z-score berat badan menurut panjang atau tinggi badan (BB/PB atau BB/TB) di
        bawah −2 SD. Di bawah −3 SD disebut gizi buruk. Wasting dapat terjadi dalam hitungan minggu dan meningkatkan risiko kematian.
term-underweight = Berat badan kurang
    .meaning = Kondisi anak yang terlalu ringan untuk umurnya: z-score berat badan menurut umur (BB/U) di bawah −2 SD, dan di bawah −3 SD untuk berat
        badan sangat kurang. Penyebabnya bisa stunting, wasting, atau keduanya, sehingga tidak dipakai dalam model di sini.
term-z-score = Z-score
    .meaning = Selisih hasil pengukuran anak dari median standar pertumbuhan WHO, dalam satuan standar deviasi (SD). Sekitar 2 dari 100 anak sehat
        berada di bawah −2 SD.
term-low-birth-weight = Berat badan lahir rendah (BBLR)
    .meaning = Berat badan saat lahir kurang dari 2.500 gram.
term-prevalence = Prevalensi
    .meaning = Proporsi anak yang mengalami suatu kondisi pada satu waktu.
term-points = Poin persen
    .meaning = Selisih antara dua persentase. Dari 20% menjadi 18% berarti turun 2 poin persen, atau turun 10% secara relatif.
term-coverage = Cakupan
    .meaning = Persentase sasaran program yang benar-benar mendapat layanan.
term-aarr = Rata-rata laju penurunan tahunan (AARR)
    .meaning = Rata-rata persentase penurunan prevalensi per tahun. Dengan AARR 5%, prevalensi 20% turun menjadi 19% dalam setahun.
term-compartment = Kelompok (kompartemen)
    .meaning = Kelompok dalam model, misalnya balita wasting. Model menghitung jumlah anggota tiap kelompok, bukan per individu.
term-rate = Laju
    .meaning = Kecepatan perpindahan dari satu kelompok ke kelompok lain. Laju 0,05 per tahun berarti sekitar 5 dari 100 orang berpindah setiap tahun.
term-lever = Faktor pengungkit
    .meaning = Laju yang mungkin dapat diubah melalui program. Besar perubahannya hanya berlaku dalam model, bukan hasil pengukuran dampak program di
        lapangan.
term-fit = Kalibrasi
    .meaning = Proses mencari nilai laju agar hasil model sedekat mungkin dengan data pengamatan.
term-interval = Interval kepercayaan dan rentang ketidakpastian 95%
    .meaning = Rentang yang dirancang agar memuat nilai sebenarnya dalam 95 dari 100 kali perhitungan, asalkan modelnya benar. Kemungkinan modelnya
        keliru tidak diperhitungkan.
term-bootstrap = Bootstrap
    .meaning = Kalibrasi yang diulang berkali-kali pada data yang diberi galat acak baru, untuk melihat seberapa besar hasilnya berubah.
term-profile = Profil likelihood
    .meaning = Satu laju ditetapkan pada berbagai nilai secara bergantian, lalu laju lainnya dikalibrasi ulang. Jika hasilnya sama baiknya, data
        tidak cukup untuk membedakan nilai-nilai itu.
term-backtest = Uji validasi (backtest)
    .meaning = Sebagian survei disisihkan sebagai data uji, lalu hasilnya diprediksi untuk menilai akurasi suatu metode.
term-elasticity = Elastisitas
    .meaning = Persentase perubahan hasil jika suatu parameter berubah 1%.
term-sobol = Indeks Sobol
    .meaning = Kontribusi suatu parameter terhadap variasi hasil ketika semua parameter divariasikan. Indeks orde pertama hanya menghitung pengaruh
        parameter itu sendiri; indeks total juga menghitung interaksinya dengan parameter lain.
term-prcc = Korelasi peringkat parsial (PRCC)
    .meaning = Ukuran seberapa konsisten hasil mengikuti satu parameter, setelah parameter lain diperhitungkan. Mendekati +1 berarti hasil ikut
        naik, dan mendekati −1 berarti hasil turun.
term-equilibrium = Kesetimbangan
    .meaning = Kondisi ketika jumlah yang masuk ke setiap kelompok sama dengan yang keluar. Disebut stabil jika sistem kembali ke kondisi itu setelah
        gangguan kecil.
term-threshold = Nilai ambang
    .meaning = R₀ adalah jumlah kasus baru yang timbul dari satu kasus ketika belum ada kasus lain. Jika di atas 1, kasus dapat menyebar. Rumus R_W
        mirip, tetapi R_W hanya indeks: wasting tidak hilang meskipun R_W di bawah 1.
term-control = Kontrol optimal
    .meaning = Metode untuk menentukan tingkat intervensi pada setiap waktu agar total kerugian dan biaya sekecil mungkin.
term-cohort = Kohort
    .meaning = Sekelompok anak yang dipantau dari waktu ke waktu. Di Tumbuh, setiap anak disimulasikan satu per satu.
