# Model-translated from the English.

view-fit = Kalibrasi
    .title = Seberapa sesuai model dengan data?
    .method = Laju tetap [dikalibrasi](fit) dengan metode kuadrat terkecil, mulai dari data pertama. Pada prediksi, laju disesuaikan dengan kurva yang
        dihaluskan. Laju yang tidak ada datanya memakai nilai pengganti dan diberi tanda. Artikel rujukan tidak mencantumkan tabel surveinya, sehingga
        estimasi kami bisa berbeda.
    .method-unsurveyed = Laju yang dicentang [dikalibrasi](fit) dengan metode kuadrat terkecil, mulai dari kondisi awal model. Untuk output berupa
        jumlah, galat dihitung relatif terhadap besar nilainya.
fit-lead = Rata-rata selisih model dengan data { $output } adalah { $error } poin persen.
fit-lead-count = Rata-rata selisih model dengan data { $output } adalah { $error }.
fit-one-survey = Satu survei tidak cukup untuk menguji model.
fit-no-series = Isi data pengamatan agar model dapat dikalibrasi.
fit-first-series = Tambahkan dulu data pengamatan.
    .about = Halaman ini memeriksa hasil kalibrasi, tetapi model ini belum memiliki data. Tempel atau seret tabel ke kotak di bawah, lalu centang laju
        yang akan dikalibrasi.
fit-first-choose = Sekarang centang laju yang akan dikalibrasi.
    .about = Ada { $count } data pengamatan. Pilih maksimal { $limit } laju di bawah ini.
fit-converged = Sebanyak { $count } laju dikalibrasi, dan hasilnya konvergen.
fit-not_converged = Kalibrasi { $count } laju tidak konvergen, sehingga estimasinya masih kasar.
fit-not_fitted = Tidak ada laju yang dikalibrasi; semua nilainya sudah ditetapkan.
fit-estimates = Estimasi
fit-objective = Ketidaksesuaian (jumlah kuadrat galat): { $value }
    .relative = Ketidaksesuaian (jumlah kuadrat galat, relatif terhadap rata-rata keluarannya): { $value }
    .counts = Ketidaksesuaian (devians Poisson): { $value }
    .forecast = Ketidaksesuaian (survei dan laju penurunan, dalam kuadrat galat baku): { $value }
fit-choose = Pilih laju yang dikalibrasi
fit-choose-surveys = Pilih survei
field-errors = Jenis pengamatan
    .measured = Hasil pengukuran
    .counts = Jumlah kasus
    .about = Pilih “Jumlah kasus” jika setiap angka adalah jumlah kasus baru, seperti kasus harian. Untuk jumlah kumulatif, pilih “Hasil pengukuran”.
fit-series = Data pengamatan Anda
    .about = Tabel berisi kolom “waktu” dan minimal satu kolom berikut: { $columns }. Tulis proporsi dalam persen, lalu centang laju yang akan
        dikalibrasi.
fit-series-remove = Hapus { $count } data ini

view-bootstrap = Interval
    .title = Seberapa jauh estimasi laju bisa meleset?
    .method = Dengan metode [bootstrap](bootstrap), setiap hasil survei, termasuk yang pertama dan terakhir, diberi galat acak yang wajar, lalu model
        dikalibrasi ulang. Proses ini diulang berkali-kali, dan [interval kepercayaan](interval) diambil dari 95% hasil yang berada di tengah. Pada
        prediksi, laju diambil acak dari kurva yang dihaluskan.
    .method-unsurveyed = Dengan metode [bootstrap](bootstrap), setiap data pengamatan diberi galat acak yang wajar, lalu model dikalibrasi ulang.
        Untuk jumlah kasus, angka baru diambil acak di sekitar hasil model. Proses ini diulang berkali-kali, dan [interval kepercayaan](interval)
        diambil dari 95% hasil yang berada di tengah.
bootstrap-lead = Estimasi yang paling presisi adalah laju “{ $rate }”, yaitu antara { $low } dan { $high }.
bootstrap-none-known = Belum ada laju yang estimasinya presisi: masing-masing bisa saja nol.
bootstrap-only = Laju “{ $rate }” berada di antara { $low } dan { $high }.
bootstrap-loosest = Yang paling tidak presisi adalah “{ $rate }”, yaitu antara { $low } dan { $high }.
bootstrap-basis = Ini interval kepercayaan 95%.
    .failed = Sebanyak { $failed } dari { $refits } kalibrasi ulang gagal, sehingga tidak ikut dihitung.
bootstrap-intervals = Estimasi dan interval kepercayaan

view-profile = Profil
    .title = Cukupkah data untuk menentukan setiap laju?
    .method = Dengan metode [profil likelihood](profile), satu laju ditetapkan pada berbagai nilai, lalu laju lainnya dikalibrasi ulang. Selama
        ketidaksesuaiannya di bawah garis putus-putus, nilai itu masih mungkin menurut data. Garis tiap laju memperhitungkan galat semua survei,
        termasuk yang pertama.
profile-lead = Data cukup untuk menentukan { $pinned } dari { $count } laju yang dikalibrasi.
profile-all-pinned = Masing-masing memiliki batas bawah dan batas atas.
profile-loose = Yang belum dapat ditentukan: { $names }.
profile-is = Laju ini { $verdict }
profile-misfit = Ketidaksesuaian
profile-cutoff = Batas 95%
profile-better = Analisis profil menemukan nilai yang lebih sesuai dengan data daripada estimasi saat ini.
profile-refit = Kalibrasi ulang dari nilai itu

view-backtest = Akurasi
    .title = Seberapa akurat prediksinya?
    .method = Dalam [uji validasi](backtest), survei terakhir suatu wilayah disisihkan sebagai data uji. Survei lain yang jaraknya kurang dari periode
        uji juga disisihkan. Hasil survei terakhir itu lalu diprediksi dari minimal tiga survei sebelumnya, dengan perhitungan yang sama seperti
        proyeksi. Ada tiga metode sederhana sebagai pembanding: angka terakhir, angka terakhir yang turun mengikuti tren umum dunia, dan [rata-rata laju penurunan tahunan](aarr)
        menurut UNICEF. Metode kedua paling sulit diungguli. Pengaturan prediksi disesuaikan dengan data survei dunia dan Indonesia, sehingga
        akurasinya pada data itu tampak sedikit lebih baik daripada sebenarnya.
backtest-one = Dengan data survei sampai { $until }, { $output } pada { $year } diprediksi { $forecast }. Hasil survei sebenarnya { $observed }.
backtest-one-caution = Satu wilayah hanya memberi satu hasil uji. Pilih daftar wilayah agar penilaiannya lebih mewakili.
backtest-lead = Di { $places } wilayah, prediksi { $output } rata-rata meleset { $trend } poin persen. Jika hanya mengikuti tren umum dunia, hasilnya
    meleset { $usual } poin.
backtest-coverage = Metode UNICEF (AARR) meleset { $aarr } poin. Dari { $trials } data uji, { $coverage } berada dalam rentang 95% prediksi.
backtest-none = Data survei { $output } terlalu sedikit untuk menguji prediksi.
backtest-errors = Selisih tiap metode dari hasil survei
    .about = Makin pendek makin baik
backtest-scores = Hasil uji untuk { $output }
backtest-trials-csv = Simpan semua prediksi sebagai CSV
backtest-seen = Survei yang dipakai
backtest-hidden = Data uji
method-last = Angka terakhir
method-aarr = Tren sebelumnya (AARR)
method-constant = Laju tetap (artikel rujukan)
method-trend = Prediksi
method-usual = Angka terakhir + tren umum
