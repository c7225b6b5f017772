# Model-translated from the English.

view-fit = Kecocokan
    .title = Seberapa baik model mengikuti data?
    .method = Laju tetap [dicocokkan](fit) dengan metode kuadrat terkecil, mulai dari pengamatan pertama. Prakiraan mengatur lajunya mengikuti kurva yang dihaluskan. Laju
        yang tidak didukung data dipinjam, dan ditandai demikian. Tabel survei makalah tidak tercetak, sehingga estimasi kami tidak harus sama dengan estimasinya.
    .method-unsurveyed = Laju yang dicentang [dicocokkan](fit) dengan kuadrat terkecil, pada simulasi dari keadaan awal model. Untuk keluaran berupa
        jumlah, galatnya dihitung sebanding dengan besarnya.
fit-lead = Rata-rata, model berselisih { $error } poin dari angka { $output }.
fit-lead-count = Rata-rata, model berselisih { $error } dari jumlah { $output }.
fit-one-survey = Satu survei tidak cukup untuk menguji model.
fit-no-series = Berikan beberapa pengamatan agar model dapat dicocokkan.
fit-first-series = Tambahkan dulu data pengamatan.
    .about = Tampilan ini memeriksa hasil pencocokan, sedangkan model ini belum punya data. Tempel atau letakkan tabel di bawah, lalu centang yang akan ditaksir.
fit-first-choose = Sekarang centang yang akan ditaksir.
    .about = Ada { $count } pengamatan. Pilih paling banyak { $limit } laju di bawah.
fit-converged = Sebanyak { $count } laju dicocokkan, dan pencariannya konvergen.
fit-not_converged = Pencarian { $count } laju tidak konvergen, sehingga estimasinya masih kasar.
fit-not_fitted = Tidak ada laju yang dicocokkan: ini nilai yang sudah ditetapkan.
fit-estimates = Estimasi
fit-objective = Ketidakcocokan (jumlah kuadrat galat): { $value }
fit-choose = Pilih laju yang dicocokkan
fit-choose-surveys = Pilih survei
fit-series = Pengamatan Anda
    .about = Tabel dengan kolom “waktu”, dan kolom untuk salah satu dari: { $columns }. Proporsi ditulis dalam persen. Lalu centang laju yang akan dicocokkan.
fit-series-remove = Hapus { $count } pengamatan ini

view-bootstrap = Selang
    .title = Seberapa jauh laju bisa meleset?
    .method = Ini adalah [bootstrap](bootstrap). Setiap survei, termasuk yang pertama dan terakhir, diberi galat acak yang wajar, lalu
        model dicocokkan lagi. Sebanyak 95% hasil di bagian tengah membentuk setiap [selang](interval). Pada prakiraan, laju diambil acak dari kurvanya sendiri.
    .method-unsurveyed = Ini [bootstrap](bootstrap). Setiap pengamatan diberi galat yang wajar, lalu model dicocokkan lagi. Sebanyak 95% hasil
        di tengah membentuk tiap [rentang](interval).
bootstrap-lead = Laju yang paling pasti adalah “{ $rate }”: antara { $low } dan { $high }.
bootstrap-only = Laju “{ $rate }” berada di antara { $low } dan { $high }.
bootstrap-loosest = Yang paling tidak pasti adalah “{ $rate }”: antara { $low } dan { $high }.
bootstrap-count = Ini selang 95% dari { $refits } pencocokan ulang{ $failed ->
        [0] .
       *[other] ; { $failed } lainnya gagal.
    }
bootstrap-intervals = Estimasi dan selang

view-profile = Profil
    .title = Dapatkah data menentukan setiap laju?
    .method = Ini adalah [profil likelihood](profile). Satu laju ditahan pada nilai lain sementara sisanya dicocokkan lagi. Selama ketidakcocokan
        berada di bawah garis putus-putus, data tidak dapat menolak nilai itu. Garis tiap laju memperhitungkan galat semua survei, termasuk yang pertama.
profile-lead = Data dapat menentukan { $pinned } dari { $count } laju yang dicocokkan.
profile-all-pinned = Masing-masing memiliki batas bawah dan batas atas.
profile-loose = Yang masih terbuka: { $names }.
profile-is = Laju ini { $verdict }
profile-misfit = Ketidakcocokan
profile-cutoff = Batas 95%
profile-better = Profil menemukan kecocokan yang lebih baik daripada estimasi sekarang.
profile-refit = Cocokkan ulang dari sana

view-backtest = Rekam jejak
    .title = Apakah prakiraannya akan tepat?
    .method = Ini adalah [uji balik](backtest). Survei terakhir suatu wilayah disembunyikan, bersama semua survei dalam rentang tahun yang ditentukan, lalu
        diprakirakan dari sedikitnya tiga survei sebelumnya, dengan kode yang sama seperti proyeksi. Ada tiga pembanding sederhana:
        nilai terakhir, nilai itu yang diturunkan dengan laju lazim dunia, dan [rerata laju penurunan tahunan](aarr) dari UNICEF. Yang kedua paling sulit dikalahkan.
        Prakiraan disetel dengan survei dunia dan Indonesia, sehingga rekam jejaknya pada data itu tampak sedikit lebih baik daripada sebenarnya.
backtest-one = Dengan survei hingga { $until }, prakiraannya adalah { $output } { $forecast } pada { $year }. Survei menemukan { $observed }.
backtest-one-caution = Satu wilayah hanyalah satu percobaan. Pilih sekumpulan wilayah agar penilaiannya lebih adil.
backtest-lead = Di { $places } wilayah, prakiraan { $output } rata-rata meleset { $trend } poin, dan survei terakhir yang diturunkan dengan laju lazim { $usual } poin.
backtest-coverage = Cara UNICEF (AARR) meleset { $aarr } poin. Rentang 95% prakiraan memuat { $coverage } dari { $trials } survei yang disembunyikan.
backtest-none = Survei { $output } di sini terlalu sedikit untuk menguji prakiraan.
backtest-errors = Seberapa jauh setiap metode meleset
    .about = Makin pendek makin baik
backtest-scores = Skor untuk { $output }
backtest-trials-csv = Simpan semua prakiraan sebagai CSV
backtest-seen = Survei yang dilihat
backtest-hidden = Survei yang disembunyikan
method-last = Nilai terakhir
method-aarr = Laju masa lalu (AARR)
method-constant = Laju tetap dari makalah
method-trend = Prakiraan
method-usual = Nilai terakhir, laju lazim
