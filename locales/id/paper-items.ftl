# Model-translated from the English.

item-wasting-stunting-equations-1-7 = Model dalam jumlah anak
    .about = Tumbuh menjalankan persamaan ini sebagai proporsi dari seluruh anak, seperti yang kemudian dilakukan artikel.
item-wasting-stunting-equation-8 = Dari proporsi yang pulih menjadi laju
    .about = Lajunya adalah −ln(1 − proporsi). Kalkulatornya dapat dipakai untuk capaian program Anda.
item-wasting-stunting-table-1 = Arti setiap parameter
    .about = Menurut tabel, anak gizi buruk yang pulih menjadi gizi kurang. Kami mengembalikannya ke gizi baik, dan hasilnya sama dengan Tabel 11
        dalam artikel.
item-wasting-stunting-equations-9-13 = Dari jumlah anak menjadi proporsi
    .about = Kelahiran menggantikan anak yang keluar, sehingga jumlah keempat status gizi selalu 100%.
item-wasting-stunting-equations-14-18 = Model dalam proporsi
    .about = Dengan persamaan yang tercantum, total proporsinya menjadi 100,6% pada 2045. Dalam bentuk yang kami pakai, setiap anak yang keluar dari
        satu kelompok masuk ke kelompok lain.
item-wasting-stunting-lemma-3-1 = Setiap kondisi awal punya tepat satu solusi
    .about = Gambar menunjukkan kelima proporsi dari kondisi awal artikel. Anda dapat mengetik kondisi awal lain.
item-wasting-stunting-lemma-3-2 = Proporsinya tetap masuk akal
    .about = Tidak ada proporsi yang negatif. Namun, dengan persamaan yang tercantum, total keempat status gizi tidak tetap 100%. Dalam bentuk kami,
        totalnya tetap.
item-wasting-stunting-lemma-3-3 = Solusinya terbatas
    .about = Meskipun semua anak stunting pada awalnya, proporsinya tetap di antara 0 dan 100%.
item-wasting-stunting-equations-20-22 = Kesetimbangan bebas wasting
    .about = Kondisi ini tidak setimbang selama anak masih bisa mengalami wasting, dan total proporsinya 112%. Pada kesetimbangan yang sebenarnya,
        wasting 6,9%.
item-wasting-stunting-text-stunting-free = Tidak ada kesetimbangan bebas stunting
    .label = Bagian 3.3.2
    .about = Selama anak masih bisa mengalami stunting, nilai setimbangnya di atas nol.
item-wasting-stunting-equation-23 = Indeks wasting R_W
    .about = Kami memperoleh angka artikel, 0,059282, yang memakai stunting 2024. Rumus yang tercantum memakai nilai setimbang, dan menghasilkan
        0,058755.
item-wasting-stunting-theorem-3-4 = Kondisi bebas wasting stabil jika R_W di bawah 1
    .about = Tidak terjadi apa pun saat R_W bernilai 1. Selalu ada satu kesetimbangan stabil, dan angka wasting-nya naik secara mulus.
item-wasting-stunting-theorem-3-5 = Wasting hilang jika R_W di bawah 1
    .about = R_W di bawah 1 pada keenam simulasi ini, tetapi wasting tetap ada. Wasting tidak menular antaranak, sehingga tidak punya ambang seperti
        itu.
item-wasting-stunting-table-2 = Nilai parameter
    .about = Kami memakai semua nilai yang tercantum. Angka BBLR per tahun dan dua laju gizi lebih tidak dicantumkan, sehingga kami menghitung nilai
        tetapnya dari Tabel 6 dan 11.
item-wasting-stunting-text-estimates = Tiga laju hasil kalibrasi dan intervalnya
    .label = Bagian 5.3
    .about = Artikel tidak mencantumkan data surveinya, sehingga kami memakai data kami. Laju kasus baru wasting kami, 0,0125, di bawah interval
        artikel, 0,0204–0,0249. Angka BBLR dalam data kami lebih tinggi sehingga lebih banyak wasting berasal dari BBLR. Dengan BBLR 3,7% seperti
        artikel, hasil kami 0,0196.
item-wasting-stunting-figure-1 = Kurva hasil kalibrasi dan data survei, 2017–2024
    .about = Artikel tidak mencantumkan data surveinya. Gambar ini memakai metode yang sama dengan data survei Kemenkes yang ada di Tumbuh.
item-wasting-stunting-figure-2 = Ketidaksesuaian di sepanjang setiap laju
    .about = Profil ini memakai data survei kami. Seperti dalam artikel, laju gizi kurang menjadi gizi buruk paling tidak pasti.
item-wasting-stunting-table-3 = Peringkat pengaruh setiap parameter pada gizi kurang
    .about = Pengaruh yang besar sesuai dalam batas 4%. Pengaruh pemulihan gizi buruk, yang sangat kecil, tidak sesuai.
item-wasting-stunting-figure-3 = Pengaruh pada gizi kurang dari waktu ke waktu
    .about = Kasus baru wasting paling menaikkan angka gizi kurang, dan pemulihan paling menurunkannya. Kedua pengaruh membesar dari tahun ke tahun.
item-wasting-stunting-table-4 = Peringkat pengaruh setiap parameter pada gizi buruk
    .about = Semua 24 angka sesuai. Rata-rata pengaruh terbesar berasal dari pemulihan gizi buruk.
item-wasting-stunting-figure-4 = Pengaruh pada gizi buruk dari waktu ke waktu
    .about = Pada 2024, pengaruh gizi kurang yang menjadi gizi buruk sudah melampaui pengaruh pemulihan.
item-wasting-stunting-table-5 = Peringkat pengaruh setiap parameter pada stunting
    .about = Semua 24 angka sesuai. Laju kasus baru stunting jauh lebih berpengaruh daripada parameter lain.
item-wasting-stunting-figure-5 = Pengaruh pada stunting dari waktu ke waktu
    .about = Satu kurva naik jauh di atas yang lain, yaitu kurva kasus baru stunting.
item-wasting-stunting-table-6 = Elastisitas R_W
    .about = Kelimanya sesuai dalam batas 0,00001.
item-wasting-stunting-figure-6 = Diagram batang elastisitas R_W
    .about = R_W naik sebanding dengan kasus baru wasting, dan turun sekitar setengahnya jika pemulihan naik.
item-wasting-stunting-table-7 = Indeks Sobol gizi kurang
    .about = Indeks yang besar sesuai jika setiap parameter divariasikan ±20%. Setidaknya satu indeks di bawah 0,004 tidak sesuai, kemungkinan karena
        galat sampling artikel.
item-wasting-stunting-figure-7 = Diagram batang indeks Sobol gizi kurang
    .about = Kasus baru wasting menjelaskan sekitar 70% variasi, dan pemulihan hampir seluruh sisanya.
item-wasting-stunting-table-8 = Indeks Sobol gizi buruk
    .about = Indeks yang besar sesuai jika setiap parameter divariasikan ±20%. Setidaknya satu indeks di bawah 0,004 tidak sesuai, kemungkinan karena
        galat sampling artikel.
item-wasting-stunting-figure-8 = Diagram batang indeks Sobol gizi buruk
    .about = Gizi kurang yang menjadi gizi buruk menjelaskan 43% variasi, dan pemulihan gizi buruk 36%.
item-wasting-stunting-table-9 = Indeks Sobol stunting
    .about = Indeks yang besar sesuai jika setiap parameter divariasikan ±20%. Setidaknya satu indeks di bawah 0,004 tidak sesuai, kemungkinan karena
        galat sampling artikel.
item-wasting-stunting-figure-9 = Diagram batang indeks Sobol stunting
    .about = Laju kasus baru stunting menjelaskan lebih dari 99% variasi.
item-wasting-stunting-table-10 = Indeks Sobol R_W
    .about = Indeks yang besar sesuai jika setiap parameter divariasikan ±20%. Setidaknya satu indeks di bawah 0,004 tidak sesuai, kemungkinan karena
        galat sampling artikel.
item-wasting-stunting-figure-10 = Diagram batang indeks Sobol R_W
    .about = Kasus baru wasting menjelaskan sekitar 80% variasi, dan pemulihan 19%.
item-wasting-stunting-figure-11 = Tiga skenario percepatan pemulihan, 2024–2045
    .about = Pemulihan yang lebih cepat menurunkan wasting, tetapi hampir tidak mengubah stunting. “Wasting” dalam artikel berarti gizi kurang, tanpa
        gizi buruk.
item-wasting-stunting-table-11 = Hasil skenario pada empat tahun tertentu
    .about = Semua 36 angka sesuai dalam batas 0,01 poin.

item-mother-toddler-figure-1 = Perpindahan antarkelompok
    .about = Ada empat kelompok balita dan tiga kelompok ibu. Balita dan ibu saling menaikkan risiko.
item-mother-toddler-table-1 = Arti setiap parameter
    .about = Kedua belas parameter ditampilkan dengan simbol dari artikel.
item-mother-toddler-equations-1 = Model
    .about = Tumbuh menjalankan ketujuh persamaan seperti yang tercantum.
item-mother-toddler-equations-2-3 = Dua kesetimbangan
    .about = Yang satu bebas stunting. Yang lain hanya berselisih satu balita dari 161.745 dalam artikel.
item-mother-toddler-theorem-1 = Kesetimbangan endemik hanya ada jika R₀ di atas 1
    .about = Cabangnya muncul saat laju gejala awal 0,0819 per hari. Laju dalam artikel lebih dari seribu kali lipatnya.
item-mother-toddler-text-jacobian = Matriks Jacobi
    .label = Bagian 3.3
    .about = Artikel menganggap jumlah balita konstan. Kami juga menghitung turunannya, sehingga sukunya bertambah, tetapi nilai eigen pada
        kesetimbangan tetap sama.
item-mother-toddler-theorem-2 = Kesetimbangan bebas stunting hanya stabil jika R₀ di bawah 1
    .about = Garisnya berubah dari utuh menjadi putus-putus tepat saat R₀ bernilai 1.
item-mother-toddler-equation-4 = Kesetimbangan endemik stabil
    .about = Artikel memberi syarat pada sebuah polinomial. Kami menghitung akarnya, yaitu nilai eigen, dan semua bagian realnya negatif.
item-mother-toddler-text-next-generation = Matriks generasi berikutnya
    .label = Bagian 3.4
    .about = Matriksnya memiliki tiga baris, karena artikel menghitung perubahan gejala awal menjadi stunting sebagai kasus baru.
item-mother-toddler-equation-5 = Angka reproduksi R₀
    .about = Nilainya 10,51, baik dari rumus artikel maupun dari matriks.
item-mother-toddler-table-2 = Nilai parameter
    .about = Kami memakainya seperti yang tercantum. Nilai α 94,9 adalah jumlah kasus per hari, tetapi dipakai sebagai laju per balita, sehingga R₀
        menjadi sangat besar.
item-mother-toddler-table-3 = Respons R₀ terhadap delapan parameter
    .about = Semua 24 angka sesuai jika lajunya dibulatkan seperti dalam artikel.
item-mother-toddler-figure-2a = R₀ menurut gejala awal dan kebutuhan pendampingan ibu
    .about = Teks artikel tidak menyebut rentang sumbunya. Ini R₀ yang sama, pada sumbu logaritmik yang cukup lebar untuk mencapai 1.
item-mother-toddler-figure-2b = R₀ menurut edukasi semua ibu dan intervensi gizi balita berisiko
    .about = Teks artikel tidak menyebut rentang sumbunya. Ini R₀ yang sama, pada sumbu logaritmik yang cukup lebar untuk mencapai 1.
item-mother-toddler-figure-3a = R₀ menurut kebutuhan pendampingan ibu dan intervensi gizi setelah gejala awal
    .about = Teks artikel tidak menyebut rentang sumbunya. Ini R₀ yang sama, pada sumbu logaritmik yang cukup lebar untuk mencapai 1.
item-mother-toddler-figure-3b = R₀ menurut intervensi gizi setelah gejala awal dan edukasi ibu yang perlu pendampingan
    .about = Teks artikel tidak menyebut rentang sumbunya. Ini R₀ yang sama, pada sumbu logaritmik yang cukup lebar untuk mencapai 1.
item-mother-toddler-table-4 = Jumlah awal
    .about = Kedua simulasi dalam artikel dimulai dari angka ini. Anda dapat mengetik angka lain.
item-mother-toddler-figure-4 = Simulasi saat R₀ di atas 1
    .about = Menurut artikel, semua kelompok setimbang setelah sekitar 2.000 hari. Kurvanya memang mendatar, tetapi pada 177.026 balita stunting.
        Perlu sekitar 60.000 hari untuk turun ke 161.745 seperti dalam artikel.
item-mother-toddler-figure-5 = Simulasi dengan intervensi, saat R₀ di bawah 1
    .about = Menurut artikel, stunting hilang setelah 60.000 hari. Stunting memang berkurang, tetapi saat itu masih ada 13.347 kasus. R₀ adalah 0,503
        menurut rumus artikel, dan 0,516 dalam teksnya.

item-bsir-text-sir = Model SIR dasar yang menjadi acuannya
    .label = Metode
    .about = Model ini dibuka di editor model, dengan nilai ilustrasi.
item-bsir-figure-1 = Perpindahan antarkelompok
    .about = Anak stunting masuk ke salah satu dari empat layanan, lalu pulih. Artikel tidak memberi nilai, sehingga angkanya hanya ilustrasi.
item-bsir-equations-1-1-1-7 = Model
    .about = Dalam persamaan yang tercantum, hanya bayi yang keluar, sehingga populasinya terus bertambah. Secara bawaan kami menambahkan jalur keluar
        yang diuraikan dalam teks artikel.
item-bsir-text-difference-equations = Model dengan langkah waktu diskret
    .label = Abstrak
    .about = Artikel menyebut persamaan beda, tetapi tidak mencantumkannya. Persamaan kami memakai satu langkah per bulan. Nilainya hanya ilustrasi,
        sehingga tidak dapat dipakai untuk memeringkat layanan.

item-tb-stunting-figure-1 = Perpindahan antarkelompok
    .about = Salinan artikel yang kami punya tidak bergambar. Kedelapan kelompok dan alirannya mengikuti uraian artikel.
item-tb-stunting-equations-1-8 = Model
    .about = Salinan kami tidak memuat rumus. Persamaan ini mengikuti uraian artikel, dan mungkin berbeda dari persamaan para penulis.
item-tb-stunting-theorem-1 = Populasinya terbatas
    .about = Dalam persamaan kami pun, jumlah penduduk menuju jumlah kelahiran dibagi laju kematian.
item-tb-stunting-equation-9 = Kesetimbangan bebas penyakit
    .about = Salinan kami tidak memuat rumusnya. Seperti kata artikel, semua orang tidak terinfeksi, baik anak maupun dewasa.
item-tb-stunting-equation-10 = Angka reproduksi R₀
    .about = Salinan kami tidak memuat rumusnya. Seperti dalam artikel, R₀ kami berasal dari matriks generasi berikutnya.
item-tb-stunting-theorem-2 = Kesetimbangan bebas penyakit hanya stabil jika R₀ di bawah 1
    .about = Dalam persamaan kami, garisnya berubah dari utuh menjadi putus-putus tepat saat R₀ bernilai 1.
item-tb-stunting-theorem-3 = Ada satu kesetimbangan endemik jika R₀ di atas 1
    .about = Dalam persamaan kami, tepat satu cabang muncul saat R₀ bernilai 1.
item-tb-stunting-table-1 = Nilai parameter dan jumlah awal
    .about = Salinan kami tidak memuat tabel ini. Semua nilai di sini hanya ilustrasi.
item-tb-stunting-figure-2 = Kedelapan kelompok saat R₀ di bawah 1
    .about = Dengan nilai ilustrasi kami, TBC laten dan aktif berangsur hilang, seperti uraian artikel.
item-tb-stunting-figure-3 = Kedelapan kelompok saat R₀ di atas 1
    .about = Dengan nilai ilustrasi kami, jumlah yang sakit turun dahulu lalu menetap di atas nol, seperti uraian artikel.
item-tb-stunting-figure-4 = Arah pengaruh setiap parameter pada R₀
    .about = Arah pengaruh penularan, perkembangan penyakit, dan kesembuhan sama dengan artikel. Dalam artikel, penularan paling kuat; dalam persamaan
        kami, kematian.
item-tb-stunting-text-adjoints = Persamaan adjoin dan kontrol optimal
    .label = Bagian 5.1
    .about = Salinan kami tidak memuat rumusnya. Persamaan ini diturunkan dari persamaan kami dengan prinsip yang sama.
item-tb-stunting-figure-5 = Kelompok laten, sakit, dan sembuh, dengan dan tanpa intervensi
    .about = Kami memilih nilai yang memberi pola seperti dalam artikel. Pada tahun ke-10, orang dewasa yang sakit turun lebih dari 80% dan orang
        dewasa dengan TBC laten turun sekitar 40%. Pada awalnya lebih banyak yang sembuh. Artikel memakai satuan hari.
item-tb-stunting-figure-6 = Tingkat kedua intervensi dari waktu ke waktu
    .about = Kami memilih biaya yang memberi pola seperti dalam artikel: penanganan dimulai penuh lalu menurun, sedangkan intervensi gizi tetap kecil.

item-child-cohort-table-1 = Definisi stunting, wasting, dan berat badan kurang
    .about = Masing-masing berarti z-score di bawah −2 SD, dan tergolong berat di bawah −3 SD. Ketiganya ada di glosarium.
item-child-cohort-figure-5 = Penyebab stunting
    .about = Diagram ini berasal dari penelitian lain dan tidak memuat angka. Model memakai sebagian penyebabnya; gambar menunjukkan stunting menurut
        status ekonomi.
item-child-cohort-table-6 = Data yang dicatat untuk setiap anak
    .about = Tabel contoh riwayat memuat status, awal stunting, pemulihan, dan penanganan setiap anak. Grafik lain memuat proporsi yang pernah
        stunting.
item-child-cohort-text-start = Stunting pada awal simulasi
    .label = Dalam teks
    .about = Data survei tinggi badan menghasilkan 36,0% stunting dan 13,2% sangat pendek. Hasil simulasi sedikit berbeda karena faktor acak. Gambar
        menunjukkan enam kelompok umur.
item-child-cohort-figure-6 = Tiga status anak
    .about = Anak berpindah satu tingkat demi satu tingkat di antara status normal, pendek, dan sangat pendek.
item-child-cohort-text-services = Dampak layanan PMBA
    .label = Dalam teks
    .about = Dokumen tidak menyebut periode efeknya. Jika diterapkan setiap bulan, dampaknya jauh melebihi hasil penelitian mana pun. Kami memberi
        setiap anak yang terjangkau satu paket layanan pada umur 6–23 bulan.
item-child-cohort-table-7 = Nilai parameter
    .about = Pembacaan harfiah memakai semua nilainya. Laju kasus baru dalam sumber hanya nilai sementara, sehingga kami menggantinya dalam pilihan
        bawaan.
item-child-cohort-text-other-illness = Stunting sebagai risiko penyakit lain
    .label = Dalam teks
    .about = Hal ini dihitung di bagian lain model Malawi, dan dokumen tidak memberi nilainya. Gambar menunjukkan berapa banyak anak yang berisiko
        pada setiap umur.
