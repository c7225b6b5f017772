# Model yang diketik pengguna, dan penyuntingnya.

typed = Model Anda
    .question = Ketik persamaannya, lalu pakai semua analisis.
    .about = Model yang diketik di Tumbuh. Teksnya ikut dalam tautan.
    .paper = teks dari penulisnya sendiri. Tumbuh tidak memeriksa persamaan dan nilainya.
    .values = Persamaan dan nilainya berasal dari teks model, dan tidak diperiksa oleh Tumbuh.
typed-label = { $text }
typed-preset = Sesuai teks
typed-threshold = Angka reproduksi R₀
    .meaning = Jumlah kasus baru akibat satu kasus, saat belum ada orang lain yang tertular. Dihitung dari matriks generasi berikutnya.
typed-cost = Biaya “{ $name }”
    .meaning = Upaya penuh memakan separuh angka ini per satuan waktu. Separuh upaya memakan seperempat dari itu.
typed-weight = Kerugian akibat “{ $name }”
    .meaning = Biaya satu satuannya selama satu satuan waktu.
typed-origin = Sesuai teks

view-edit = Sunting
    .title = Model buatan sendiri
    .method = Setiap baris menyatakan satu [kelompok](compartment), satu parameter, atau satu aliran dengan [laju](rate) tertentu. Urutan baris bebas.
        Grafik mengikuti ketikan Anda, dan semua tampilan lain memakai teks yang sama. Teks itu ikut dalam tautan.
edit-this = Sunting model ini
edit-text = Teks model
edit-unavailable = Penyunting tidak dapat dimuat ({ $cause }). Teks Anda tidak berubah.
edit-keys = Ctrl+Spasi menyarankan nama, dan F8 menuju kesalahan berikutnya.
edit-fine = Tidak ada kesalahan, dengan { $compartments } kompartemen.
project-peak = Puncaknya { $value } pada { $time }.
edit-stale = Grafik menampilkan teks terakhir yang dapat dijalankan.
edit-all = Semua sekaligus
edit-chart = Dari waktu ke waktu
edit-overridden = Penggeser telah mengubah: { $names }. Grafik memakai nilai itu, bukan nilai dalam teks.
edit-use-the-text = Pakai nilai dalam teks
edit-drop = Hapus data itu
edit-start = Mulai lagi dari
edit-last = Teks terakhir Anda
edit-save = Simpan sebagai berkas
edit-open = Buka berkas
edit-next = Lanjutkan dengan
edit-refused = Teks akan melebihi { $limit } bita, jadi tambahan itu tidak dimasukkan.
edit-guide = Cara menulis model
    .compartment = Satu kelompok orang, dan jumlahnya di awal. Label boleh tidak diisi.
    .parameter = Angka yang dapat ditaksir dan divariasikan. Tanpa “in”, nilainya paling kecil nol.
    .flow = Orang yang berpindah per satuan waktu. Kosongkan satu ujung untuk kelahiran atau kematian.
    .equation = Persamaan, sebagai pengganti aliran suatu kompartemen. “dr/dt =” juga bisa.
    .let = Nama untuk sebagian rumus. Tersedia + − * / ^, exp, ln, sqrt, min, max, sin, cos, abs, dan step; t adalah waktu.
    .output = Keluaran tambahan untuk digambar, dicocokkan, atau dijelaskan.
    .infected = Kompartemen yang terinfeksi. R₀ dihitung dari sini.
    .time = Tahun (years), bulan (months), atau hari (days), dan lamanya.
    .scenario = Perubahan sebagai pembanding.
    .control = Upaya u dari 0 sampai 1 untuk dipakai dalam aliran, dan biayanya.
    .harm = Yang ingin diturunkan oleh kendali optimal, dan bobotnya.
starter-wasting = Wasting dan pemulihan
starter-sir = Infeksi, dengan kelahiran
starter-seir = Wabah, dengan pengendalian
starter-growth = Pertumbuhan, sebagai persamaan

text-comment =
    .compartments = Kelompok, dan besarnya di awal.
    .parameters = Nilai, dan batasnya.
    .flows = Siapa berpindah ke mana. Ujung yang kosong berarti di luar populasi.
    .outputs = Yang ditampilkan.
    .threshold = Bilangan ambang.
    .scenarios = Skenario, dan arah perubahan oleh program.
    .sensitivity = Yang divariasikan dalam analisis sensitivitas, dan keadaan awalnya bila lebih dini.
    .control = Masalah kendali optimal.

text-located = Baris { $line }, kolom { $column }: { $cause }
text-in-file = { $file }: { $cause }
text-fails-at = { $cause } Ini terjadi pada waktu { $time }.

text-too-long = Teks terlalu panjang: { $size } bita, padahal batasnya { $limit }.
text-too-deep = Kurung, tanda, dan pangkat di sini bertingkat lebih dari { $limit }. Beri nama sebagiannya dengan “let”.
text-too-many = Baris “{ $keyword }” terlalu banyak: batasnya { $limit }.
text-too-many-terms = Bila dijabarkan, persamaan memiliki lebih dari { $limit } suku. Beri nama sebagiannya dengan “let”.
text-name-too-long = Nama ini terlalu panjang: batasnya { $limit } huruf.
text-label-too-long = Label ini terlalu panjang: batasnya { $limit } huruf.
text-label-open = Label ini belum ditutup dengan tanda petik.
text-number-too-large = Angka ini terlalu besar untuk dihitung.
text-decimal-comma = Tulis desimal dengan titik, seperti 0.5, dan jangan pakai pemisah ribuan.
text-unexpected = “{ $found }” tidak boleh ada di sini.
text-unknown-keyword = Baris tidak dapat diawali “{ $found }”. Awali dengan salah satu dari: { $known }.
text-unknown-keyword-close = Baris tidak dapat diawali “{ $found }”. Maksud Anda “{ $closest }”?
text-needs-kind = Sebutkan jenis “{ $found }”: awali baris dengan “parameter”, “compartment”, atau “let”.
text-needs-name = Di sini perlu sebuah nama.
text-needs-value = Di sini perlu angka, nama, atau tanda kurung.
text-needs-operator = Tambahkan tanda seperti * sebelum “{ $found }”.
text-needs-bracket = Di sini kurang kurung tutup.
text-needs-equals = Di sini perlu “=” dan sebuah nilai.
text-needs-colon = Di sini perlu titik dua, misalnya: flow s -> i : beta * s
text-needs-arrow = Di sini perlu tanda panah, misalnya: s -> i
text-needs-range = Tulis batas sebagai dua angka yang dipisah dua titik, misalnya: in 0..5
text-needs-label = Di sini perlu label dalam tanda petik, misalnya: model "Model saya"
text-needs-change = Di sini perlu perubahan dalam persen beserta tandanya, misalnya: beta -25%
text-needs-cost = Di sini perlu biaya, misalnya: control u cost 100
text-needs-number = Ini harus angka tetap, padahal “{ $name }” dapat berubah. Untuk nilai yang bergantung pada nilai lain, pakai “let”.

text-no-compartment = Model memerlukan sedikitnya satu kompartemen, misalnya: compartment s = 990
text-declared-twice = “{ $name }” dinyatakan dua kali. Ganti nama salah satunya.
text-name-taken = Baris { $keyword } tidak dapat memakai nama “{ $name }”: nama itu sudah terpakai.
text-unknown-name = “{ $name }” belum dinyatakan. Tambahkan barisnya, diawali “parameter”, “compartment”, atau “let”.
text-unknown-name-close = “{ $name }” tidak dikenal. Maksud Anda “{ $closest }”?
text-unknown-function = Tidak ada fungsi bernama “{ $name }”. Yang tersedia: { $known }.
text-unknown-unit = Waktu tidak dapat bersatuan “{ $found }”. Pilih dari: { $known }.
text-not-a-function = “{ $name }” bukan fungsi. Untuk mengalikan, tulis * sebelum kurung.
text-not-a =
    .compartment = “{ $name }” bukan kompartemen.
    .parameter = “{ $name }” bukan parameter.
    .output = “{ $name }” bukan keluaran atau kompartemen.
text-takes-one = “{ $name }” memerlukan satu nilai.
text-takes-two = “{ $name }” memerlukan dua nilai atau lebih.
text-circular = Nama-nama ini saling mendefinisikan secara melingkar: { $circle }.
text-negative-parameter = “{ $name }” bernilai negatif. Agar boleh, beri batas, misalnya: in -1..1
text-not-earlier = Waktu ini harus sebelum waktu awal, { $start }, dan tidak lebih jauh dari rentang simulasi terpanjang.
text-two-equations = “{ $name }” sudah punya persamaan.
text-flow-to-itself = Kedua ujung aliran harus berbeda.
text-no-such-flow = Model tidak memiliki aliran “{ $flow }”.
text-equation-lacks-flow = “{ $name }” punya persamaan sekaligus aliran “{ $flow }”, yang tidak ada dalam persamaan itu. Persamaan menggantikan
    semua aliran suatu kompartemen: tambahkan sukunya, atau tulis alirannya saja.
text-division-by-zero = Di sini ada pembagian dengan nol.
text-root-of-negative = Di sini ada akar dari bilangan negatif.
text-logarithm-undefined = Di sini ada logaritma dari nol atau bilangan negatif.

text-unused-parameter = Parameter “{ $name }” tidak dipakai, jadi tidak mengubah apa pun.
text-no-flows = Tidak ada yang masuk ke atau keluar dari “{ $name }”. Tambahkan aliran atau persamaannya.
text-no-infections = Tidak ada aliran yang membawa kasus baru ke kompartemen ini, jadi R₀ tidak ada.
text-control-needs-harm = Kendali optimal juga memerlukan sesuatu untuk diturunkan. Tambahkan baris seperti: harm i
text-harm-needs-control = Kendali optimal juga memerlukan upaya. Tambahkan baris seperti: control u cost 100
goes-negative = “{ $name }” menjadi negatif pada waktu { $time }: jumlah orang yang negatif biasanya berarti aliran keluarnya tidak ikut mengecil.

text-no-controls = Model ini tidak memiliki masalah kendali optimal. Tambahkan baris seperti “control u cost 100” dan “harm i”, lalu pakai u dalam suatu aliran.
text-drops-series = Studi ini memuat pengamatan “{ $name }”, yang tidak ada dalam teks ini.
text-drops-scenario = Salah satu skenario studi ini mengubah “{ $name }”, yang tidak ada dalam teks ini.
text-cut-short = Tautan rusak atau terpotong: teks model seharusnya { $count } huruf, tetapi hanya ada { $found }.
text-without-typed = Studi yang memuat teks model harus memakai model “typed”, bukan { $model }.
threshold-undeclared = Model ini tidak memiliki bilangan ambang. Untuk R₀, sebutkan kompartemen terinfeksi dalam teksnya, misalnya: infected i
threshold-at-the-start = Model ini tidak pernah mencapai kesetimbangan bebas penyakit, jadi R₀ dihitung untuk populasi awalnya.
threshold-frozen = Lajunya bergantung pada waktu, jadi bilangan ambang dihitung dari laju di awal.
goal-source-example-typed = Ini hanya contoh: seperempat di bawah arah yang dituju model. Ketik target Anda sendiri.
diagram-too-dense = Alirannya terlalu banyak untuk digambar. Semuanya ada dalam tabel.
edit-built-in = Ini model bawaan dalam bentuk teks. Ubah apa saja, dan model ini menjadi milik Anda.
draft-waiting = Suntingan terakhir Anda belum dapat dijalankan, jadi ini model sebelum suntingan itu.
    .link = Kembali ke penyunting
