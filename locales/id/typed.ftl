# Model-translated from the English.

typed = Model Anda
    .question = Ketik persamaannya, dan semua analisis langsung tersedia.
    .about = Model yang diketik di Tumbuh. Teksnya tersimpan dalam tautan.
    .paper = teks dari pembuat model. Persamaan dan nilainya tidak diverifikasi oleh Tumbuh.
    .values = Persamaan dan nilainya berasal dari teks model, dan tidak diverifikasi oleh Tumbuh.
    .source = model buatan pengguna, belum diverifikasi.
typed-label = { $text }
typed-preset = Sesuai teks
typed-threshold = Angka reproduksi R₀
    .meaning = Jumlah kasus baru akibat satu kasus, saat belum ada orang lain yang tertular. Dihitung dengan next-generation matrix.
typed-cost = Biaya “{ $name }”
    .meaning = Biaya intervensi penuh per satuan waktu adalah separuh angka ini. Intervensi 50% memerlukan seperempat dari biaya itu.
typed-weight = Kerugian akibat “{ $name }”
    .meaning = Kerugian per unit selama satu satuan waktu.
typed-origin = Sesuai teks

view-edit = Edit
    .title = Model buatan sendiri
    .method = Setiap baris mendefinisikan satu [kelompok](compartment), parameter, atau aliran dengan [laju](rate) tertentu. Urutan barisnya bebas.
        Grafik langsung berubah saat Anda mengetik, dan semua halaman lain memakai teks yang sama. Teks ini tersimpan dalam tautan.
edit-this = Edit model ini
edit-text = Teks model
edit-unavailable = Editor tidak dapat dimuat ({ $cause }). Teks Anda tidak berubah.
edit-keys = Tekan Ctrl+Spasi untuk saran nama, dan F8 untuk ke kesalahan berikutnya.
edit-fine = Tidak ada kesalahan. Model terdiri atas { $compartments } kompartemen.
project-peak = Puncaknya { $value } { $time }.
    .repeated = Puncaknya sekitar { $value } dan berulang, pertama kali { $time }.
edit-stale = Grafik menampilkan teks terakhir yang dapat dijalankan.
edit-all = Ringkasan
edit-chart = Dari waktu ke waktu
edit-overridden = Nilai berikut diubah lewat slider: { $names }. Grafik memakai nilai slider, bukan nilai dalam teks.
edit-use-the-text = Pakai nilai dalam teks
edit-drop = Hapus data itu
edit-start = Mulai lagi dari
edit-last = Teks terakhir Anda
    .earlier = “{ $title }” milik Anda
edit-fitted = Dikalibrasi dengan data Anda: { $names }. Grafik memakai hasil kalibrasi, sehingga nilai dalam teks hanya menjadi titik awalnya.
    .stop = Hentikan kalibrasi, dan pakai nilai dalam teks
edit-save = Simpan sebagai file
edit-open = Buka file
edit-not-text = File ini bukan teks biasa, sehingga tidak memuat model. Pilih file .model atau .txt.
edit-next = Analisis lanjutan
edit-refused = Tambahan itu tidak dimasukkan karena teks akan melebihi { $limit } byte.
edit-guide = Cara menulis model
    .compartment = Kelompok orang dan jumlah awalnya. Label tidak wajib diisi.
    .parameter = Angka yang dapat dikalibrasi dan divariasikan. Tanpa “in”, nilainya minimal nol.
    .flow = Jumlah orang yang berpindah per satuan waktu. Kosongkan asal untuk kelahiran, atau tujuan untuk kematian.
    .equation = Persamaan, sebagai pengganti aliran suatu kompartemen. “dr/dt =” juga bisa.
    .let = Nama untuk bagian dari rumus. Tersedia + − * / ^, exp, ln, sqrt, min, max, sin, cos, abs, step, dan pulse(mulai, lama).
        t adalah waktu sejak awal. Pada tahun kalender, year(2030) adalah nilai t pada tahun itu.
    .output = Output tambahan untuk grafik, kalibrasi, atau analisis.
    .infected = Kompartemen yang terinfeksi. R₀ dihitung dari sini.
    .time = Satuan waktu, yaitu years (tahun), months (bulan), atau days (hari), serta lama simulasi.
    .scenario = Skenario perubahan sebagai pembanding.
    .control = Tingkat intervensi u (0 sampai 1) untuk dipakai dalam aliran, beserta biayanya.
    .harm = Besaran yang ditekan oleh kontrol optimal, beserta bobotnya.
starter-wasting = Wasting dan pemulihan
starter-sir = Infeksi dengan kelahiran
starter-seir = Wabah dengan intervensi
starter-growth = Persamaan pertumbuhan

text-comment =
    .compartments = Kelompok dan jumlah awalnya.
    .parameters = Nilai parameter dan batasnya.
    .flows = Perpindahan antarkelompok. Asal atau tujuan yang kosong berarti di luar populasi.
    .outputs = Hasil yang ditampilkan.
    .threshold = Nilai ambang.
    .scenarios = Skenario, dan arah perubahan oleh program.
    .sensitivity = Parameter untuk analisis sensitivitas, serta kondisi awalnya jika dimulai lebih dini.
    .control = Pengaturan kontrol optimal.

text-located = Baris { $line }, kolom { $column }: { $cause }
text-in-file = { $file }: { $cause }
text-fails-at = { $cause } Ini terjadi pada waktu { $time }.

text-too-long = Teks terlalu panjang: { $size } byte, padahal batasnya { $limit }.
text-too-deep = Kurung, tanda, dan pangkat di sini bertingkat lebih dari { $limit } lapis. Pisahkan sebagian rumus dengan “let”.
text-too-many = Baris “{ $keyword }” terlalu banyak: batasnya { $limit }.
text-too-many-terms = Jika dijabarkan, persamaan memiliki lebih dari { $limit } suku. Pisahkan sebagian rumus dengan “let”.
text-name-too-long = Nama ini terlalu panjang: batasnya { $limit } huruf.
text-label-too-long = Label ini terlalu panjang: batasnya { $limit } huruf.
text-label-open = Label ini belum ditutup dengan tanda petik.
text-number-too-large = Angka ini terlalu besar untuk dihitung.
text-decimal-comma = Tulis desimal dengan titik, seperti 0.5, dan jangan pakai pemisah ribuan.
text-unexpected = “{ $found }” tidak boleh ada di sini.
text-unknown-keyword = Baris tidak dapat diawali “{ $found }”. Awali dengan salah satu dari: { $known }.
text-unknown-keyword-close = Baris tidak dapat diawali “{ $found }”. Maksud Anda “{ $closest }”?
text-needs-kind = Sebutkan jenis “{ $found }”: awali baris dengan “parameter”, “compartment”, atau “let”.
text-needs-name = Nama belum diisi.
text-needs-value = Bagian ini harus diisi angka, nama, atau tanda kurung.
text-needs-operator = Tambahkan operator seperti * sebelum “{ $found }”.
text-needs-bracket = Tambahkan kurung tutup di sini.
text-needs-equals = Tambahkan “=” dan nilainya di sini.
text-needs-colon = Tambahkan titik dua di sini, misalnya: flow s -> i : beta * s
text-needs-arrow = Tambahkan tanda panah di sini, misalnya: s -> i
text-needs-range = Tulis batas bawah dan atas, dipisahkan dua tanda titik, misalnya: in 0..5
text-needs-label = Tambahkan label dalam tanda petik di sini, misalnya: model "Model saya"
text-needs-change = Tulis perubahan dalam persen dengan tanda + atau -, misalnya: beta -25%
text-needs-cost = Tambahkan biaya di sini, misalnya: control u cost 100
text-needs-number = Bagian ini harus berupa angka tetap, sedangkan “{ $name }” dapat berubah. Untuk nilai yang bergantung pada nilai lain, gunakan
    “let”.

text-no-compartment = Model memerlukan minimal satu kompartemen, misalnya: compartment s = 990
text-declared-twice = “{ $name }” didefinisikan dua kali. Ganti nama salah satunya.
text-name-taken = Baris { $keyword } tidak dapat memakai nama “{ $name }”: nama itu sudah terpakai.
text-unknown-name = “{ $name }” belum didefinisikan. Tambahkan barisnya, diawali “parameter”, “compartment”, atau “let”.
text-unknown-name-close = “{ $name }” tidak dikenal. Maksud Anda “{ $closest }”?
text-unknown-function = Tidak ada fungsi bernama “{ $name }”. Yang tersedia: { $known }.
text-unknown-unit = Satuan waktu “{ $found }” tidak dikenal. Pilih dari: { $known }.
text-not-a-function = “{ $name }” bukan fungsi. Untuk mengalikan, tulis * sebelum kurung.
text-not-a =
    .compartment = “{ $name }” bukan kompartemen.
    .parameter = “{ $name }” bukan parameter.
    .output = “{ $name }” bukan output atau kompartemen.
text-takes-one = “{ $name }” memerlukan satu nilai.
text-takes-two = “{ $name }” memerlukan dua nilai atau lebih.
text-pulse-takes-two = “pulse” memerlukan waktu mulai dan lamanya, misalnya: pulse(10, 5)
text-year-needs-calendar = “year” memerlukan waktu dalam tahun kalender. Tambahkan baris seperti: time years from 2025 until 2045
text-year-for-time = Bagian ini tidak pernah beralih selama simulasi: t adalah jumlah tahun sejak { $start }, bukan tahun kalender.
    Untuk tahun { $time }, tulis year({ $time }).
text-clock-for-time = Bagian ini tidak pernah beralih selama simulasi: t bernilai 0 pada waktu awal, yaitu { $start }. Pada waktu { $time } di grafik,
    t bernilai { $elapsed }.
text-comma-parts-values = “{ $whole },{ $fraction }” dibaca sebagai dua nilai. Jika maksudnya satu bilangan, tulis { $whole }.{ $fraction }. Jika dua,
    beri spasi setelah koma.
pulse-between-steps = Sebuah peralihan aktif pada waktu { $time } dan berhenti lagi sebelum langkah berikutnya. Model ini hanya bergerak per langkah
    { $step }, jadi peralihan itu tidak berpengaruh. Perpendek langkahnya, atau hapus.
text-circular = Definisi berikut saling merujuk: { $circle }.
text-negative-parameter = “{ $name }” bernilai negatif. Jika memang demikian, tentukan batasnya, misalnya: in -1..1
text-not-earlier = Waktu ini harus sebelum waktu awal ({ $start }), dan selisihnya tidak boleh melebihi lama simulasi maksimal.
text-two-equations = “{ $name }” sudah memiliki persamaan.
text-flow-to-itself = Asal dan tujuan aliran harus berbeda.
text-no-such-flow = Model tidak memiliki aliran “{ $flow }”.
text-equation-lacks-flow = “{ $name }” memiliki persamaan, tetapi aliran “{ $flow }” tidak tercakup di dalamnya. Persamaan menggantikan semua aliran
    suatu kompartemen, jadi tambahkan sukunya, atau tulis alirannya saja.
text-division-by-zero = Terjadi pembagian dengan nol.
text-root-of-negative = Akar dari bilangan negatif tidak dapat dihitung.
text-logarithm-undefined = Logaritma dari nol atau bilangan negatif tidak dapat dihitung.

text-unused-parameter = Parameter “{ $name }” tidak dipakai, jadi tidak memengaruhi hasil.
text-no-flows = “{ $name }” tidak memiliki aliran masuk maupun keluar. Tambahkan aliran atau persamaannya.
text-no-infections = Tidak ada aliran kasus baru ke kompartemen ini, jadi R₀ tidak dapat dihitung.
text-control-needs-harm = Kontrol optimal juga memerlukan besaran yang akan ditekan. Tambahkan baris seperti: harm i
text-harm-needs-control = Kontrol optimal juga memerlukan variabel kontrol. Tambahkan baris seperti: control u cost 100
goes-negative = “{ $name }” menjadi negatif pada waktu { $time }. Biasanya ini terjadi karena aliran keluarnya tidak ikut mengecil saat jumlah
    orangnya berkurang.

text-no-controls = Kontrol optimal belum didefinisikan dalam model ini. Tambahkan baris seperti “control u cost 100” dan “harm i”, lalu gunakan u
    dalam salah satu aliran.
text-drops-series = Kajian ini memuat data pengamatan “{ $name }”, yang tidak ada dalam teks ini.
text-drops-scenario = Salah satu skenario kajian ini mengubah “{ $name }”, yang tidak ada dalam teks ini.
text-cut-short = Tautan rusak atau terpotong: teks model seharusnya { $count } huruf, tetapi hanya ada { $found }.
text-without-typed = Kajian yang memuat teks model harus memakai model “typed”, bukan { $model }.
threshold-undeclared = Model ini tidak memiliki nilai ambang. Untuk R₀, sebutkan kompartemen terinfeksi dalam teksnya, misalnya: infected i
threshold-at-the-start = Model ini tidak pernah mencapai kesetimbangan bebas penyakit, jadi R₀ dihitung untuk populasi awalnya.
threshold-carriers = Infeksi juga melewati { $names }, jadi R₀ ikut menghitungnya. Agar tertulis dalam teks, gunakan: infected { $all }
threshold-yet-unstable = R₀ di bawah 1, tetapi keadaan tanpa infeksi tidak stabil. Ada hal di luar hitungan R₀ yang bertambah, jadi R₀ tidak
    menentukan hasilnya.
threshold-yet-overshoots = R₀ di bawah 1, tetapi keadaan tanpa infeksi tidak stabil. Langkah model mungkin terlalu panjang sehingga selalu melewati
    titik setimbangnya. Coba langkah yang lebih pendek.
threshold-yet-stable = R₀ di atas 1, tetapi kasus yang jumlahnya sedikit justru hilang. Ada “step”, atau aliran yang dihitung sebagai kasus baru, yang
    mengurangi kasus tanpa tercakup dalam R₀.
threshold-burns-out = R₀ di atas 1, jadi terjadi wabah. Wabah berakhir sendiri setelah orang yang dapat tertular tinggal sedikit.
threshold-never-starts = R₀ di atas 1, tetapi simulasi dimulai tanpa orang terinfeksi, jadi tidak ada penularan.
threshold-yet-stays = R₀ tidak melebihi 1, tetapi infeksi tetap ada. R₀ hanya berlaku untuk sedikit kasus. Di sini kasus yang banyak saling
    mempertahankan, atau kasus baru terus berdatangan.
threshold-frozen = Lajunya berubah menurut waktu, jadi nilai ambang dihitung dari laju awal. Kampanye tidak dianggap berlangsung selamanya.
threshold-switched = Lajunya beralih menurut waktu. R₀ bernilai { $first } di awal, dan { $last } setelah peralihan terakhir. Halaman ini memakai nilai kedua.
goal-source-example-typed = Ini hanya contoh: seperempat lebih rendah dari proyeksi model. Silakan isi target Anda sendiri.
diagram-too-dense = Alirannya terlalu banyak untuk ditampilkan dalam diagram. Lihat selengkapnya di tabel.
edit-built-in = Ini model bawaan dalam bentuk teks. Begitu diubah, model ini menjadi model Anda.
draft-waiting = Perubahan terakhir Anda belum dapat dijalankan, jadi yang ditampilkan adalah model sebelumnya.
    .link = Kembali ke editor
