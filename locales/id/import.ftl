# Model-translated from the English.

indicator-stunting = Stunting
indicator-wasting = Wasting
indicator-severe_wasting = Gizi buruk
indicator-overweight = Gizi lebih
indicator-low_birth_weight = BBLR

import-too-large = { $file } melebihi batas { $limit } MB.
import-too-large-unpacked = Setelah { $file } diekstrak, total ukuran impor melebihi batas { $limit } MB.
import-too-long = Jumlah baris { $file } melebihi batas { $limit }.
import-too-wide = Jumlah kolom { $file } melebihi batas { $limit }.
import-too-many-values = Halaman ini membaca paling banyak { $limit } nilai sekaligus. Kurangi wilayah atau tahunnya, atau pakai baris perintah.
import-too-many-surveys = Halaman ini menerima paling banyak { $limit } survei sekaligus. Kurangi wilayah atau tahunnya, atau pakai baris perintah.
import-no-such-sheet = Tidak ada sheet bernama “{ $name }”. Sheet yang ada: { $sheets }.
import-no-sheet-read = Tidak ada sheet yang dibaca, karena semuanya tersembunyi, dilewati, atau kosong: { $sheets }.
import-damaged = { $file } rusak dan tidak dapat dibuka ({ $cause }).
import-locked = { $file } dikunci dengan kata sandi. Simpan dahulu salinannya tanpa kata sandi.
import-not-a-table = { $file } bukan tabel. Format yang didukung: CSV, TSV, .xlsx, .xls, .ods, dan zip berisi file tersebut.
import-empty = { $file } tidak memuat tabel yang memiliki judul kolom.

import-no-year-or-indicator = { $sheet }: kolom tahun dan kolom indikator tidak ditemukan. Kolom yang ada: { $columns }.
import-no-indicator = { $sheet }: kolom indikator, misalnya persentase stunting atau wasting, tidak ditemukan. Kolom yang ada: { $columns }.
import-no-year = { $sheet }: kolom tahun tidak ditemukan. Kolom yang ada: { $columns }.
import-other-indicator = { $sheet } memuat { $found }, bukan prevalensi stunting atau wasting pada seluruh balita.
import-only-subgroups = { $sheet } hanya memuat angka subkelompok, misalnya satu jenis kelamin, tanpa angka total.
import-only-counts = { $sheet } memuat jumlah kasus tanpa jumlah balita yang diukur, sehingga persentasenya tidak dapat dihitung.
import-only-old-terms = { $sheet } memuat “gizi kurang”, “gizi buruk”, atau “gizi lebih” dari sebelum 2020. Saat itu artinya berat badan menurut umur, bukan wasting.
import-only-no-place = { $sheet } memuat angka, tetapi tidak ada baris yang menyebut wilayahnya: { $found }.
import-only-targets = { $sheet } memuat target atau proyeksi, bukan hasil pengukuran: { $found }.
import-only-parts = Data hanya memuat kategori berat atau kategori sedang saja, sehingga bukan prevalensi keseluruhan.
import-no-figures = { $sheet } hanya berisi judul kolom, tanpa angka.
import-undated = { $sheet }: kolom “{ $column }” berisi angka tanpa tahun, padahal kolom lain mencantumkan tahun. Mungkin ini hasil survei terbaru.
import-needs-status = { $sheet } berisi data individu, tetapi tanpa tinggi dan berat badan, z-score, atau status gizi berupa kata atau angka 0 dan 1.
import-only-single-children = Setiap wilayah dan tahun hanya berisi satu anak, sehingga prevalensinya tidak dapat dihitung.
import-which-weight = { $sheet }: kolom “{ $column }” bisa berarti berat badan anak atau bobot sampel.

import-fractions = { $sheet }: { $indicator } tidak pernah di atas { $value }. Angka ini bisa berupa proporsi (0,21 untuk 21%) atau persentase.
import-count-or-percent = { $sheet }: angka pada kolom “{ $column }”, misalnya di baris { $line }, bisa berupa jumlah balita atau persentase.
import-severe = { $place }, { $year }: tidak jelas apakah { $indicator } ({ $value }) sudah mencakup kasus berat ({ $severe }).
import-severe-class = { $sheet }: tidak jelas apakah balita pada kolom “{ $column }” sudah mencakup kasus berat.
import-conflict = { $place }, { $year }, { $indicator }: { $first }, tetapi { $second } pada baris { $line }
import-conflicts = Ada data ganda dengan angka berbeda ({ $count }). Yang pertama: { $first }.
import-conflicts-columns = Kolom “{ $one }” dan “{ $other }” tampak memuat indikator yang sama, tetapi berbeda: { $first }.
import-conflicts-counts = Kolom “{ $one }” dan “{ $other }” sama-sama menghitung kasus dari satu kondisi. Dalam persen: { $first }.
import-conflicts-labels = Baris dengan “{ $one }” dan dengan “{ $other }” di kolom “{ $column }” memberi angka yang berbeda: { $first }.
import-conflicts-total = Baris { $line } tampak seperti jumlah dari baris lain: { $first }.
import-conflicts-settled = Data ganda dengan angka berbeda ({ $count }) diproses sesuai pilihan Anda. Yang pertama: { $first }.
import-conflicts-left-out = Data ganda dengan angka berbeda ({ $count }) tidak disertakan. Yang pertama: { $first }.
import-invalid = Ada angka yang tidak valid ({ $count }). Yang pertama: { $first }
import-invalid-skipped = Angka yang tidak valid ({ $count }) dilewati. Yang pertama: { $first }
import-not-percent = { $sheet }, baris { $line }: { $value } bukan persentase antara 0 dan 100.
import-not-a-number = { $sheet }, baris { $line }: “{ $text }” bukan angka.
import-invalid-column = { $sheet }: banyak nilai di kolom “{ $column }” tidak mungkin berupa persentase, jadi kolom itu mungkin memuat hal lain.
import-unsaved-formula = { $sheet }, sel { $cell } berisi rumus yang hasilnya tidak tersimpan. Buka file di aplikasi spreadsheet, lalu simpan lagi.
import-spoiled = { $sheet }, baris { $line } memerlukan angka di sel { $cell }, yang tidak dapat dibaca.
import-not-a-year = { $sheet }, baris { $line }: “{ $text }” bukan tahun.
import-too-many-cases = { $sheet }, baris { $line }: jumlah kasus ({ $cases }) melebihi jumlah balita yang diukur ({ $children }).
import-child-no-year = { $sheet }, baris { $line }: tahun belum diisi.
import-child-unreadable = { $sheet }, baris { $line }: z-score atau status gizi tidak terbaca.
import-row-too-long = { $sheet }, baris { $line }: jumlah sel melebihi jumlah judul kolom. Mungkin ada koma desimal yang terbaca sebagai pemisah
    kolom.

import-in-sheet = { $sheet }: { $notice }
import-code-page = { $file } bukan UTF-8 yang valid, sehingga dibaca sebagai { $encoding }. Periksa nama yang memakai huruf beraksen atau aksara lain.
import-series-skipped = Indikator lain ({ $count }) dilewati: { $found }.
import-subgroups-skipped = Baris subkelompok ({ $count }) dilewati.
import-counts-skipped = Data jumlah kasus ({ $count }) dilewati karena persentasenya sudah ada, atau jumlah balita yang diukur tidak tercantum.
import-yearless-skipped = Baris tanpa tahun ({ $count }) dilewati. Yang pertama: { $first }
import-sheets-skipped = Sheet tanpa data survei ({ $count }) dilewati: { $found }.
import-hidden-sheets = Sheet tersembunyi ({ $count }) dilewati: { $found }.
import-hidden-rows = Baris tersembunyi ({ $count }) dilewati: { $found }.
import-hidden-columns = Kolom tersembunyi ({ $count }) dilewati: { $found }.
import-totals-skipped = Baris yang menjumlahkan baris lain ({ $count }) dilewati: { $found }.
import-targets-skipped = Baris berisi target atau proyeksi ({ $count }) dilewati: { $found }.
import-unknown-words = Beberapa judul kolom ({ $count }) memuat kata yang tidak dikenal Tumbuh: { $found }. Pastikan kolom itu tentang semua balita.
import-no-place-skipped = Baris yang tidak menyebut wilayah ({ $count }) dilewati: { $found }.
import-cells-skipped = Jumlah anak yang tidak dapat dibaca ({ $count }) dilewati: { $found }.
import-other-table = Tabel lain dengan judul kolom berbeda ({ $count }) dilewati. Tabel itu mulai di { $found }.
import-answers-unused = Tidak ada sheet yang memuat judul atau teks ini ({ $count }), jadi tidak dipakai: { $found }.
import-old-terms = Angka “gizi kurang”, “gizi buruk”, atau “gizi lebih” ({ $count }) dilewati. Sebelum 2020, dan di samping “kurus”, istilah ini berarti berat badan menurut umur.
import-old-reference = Kolom ini ({ $count }) tampaknya memakai rujukan NCHS: { $found }. Standar WHO, yang dipakai survei sesudahnya, menemukan lebih banyak stunting.
import-zeros-skipped = Angka nol ({ $count }) dianggap berarti “tidak disurvei”, dan tidak dipakai.
import-zeros-kept = Angka nol ({ $count }) dipakai sebagai hasil yang sebenarnya.
import-own-years = Angka ({ $count }) diberi tahunnya sendiri, yang berbeda dari tahun barisnya.
import-populations = Wilayah ({ $count }) mendapat jumlah balitanya dari tabel.
import-columns-unused = Kolom angka ({ $count }) tidak dipakai: { $found }.
import-indicator-from-name = Indikator diambil dari judul atau nama: { $found }.
import-year-from-name = Tahun diambil dari judul atau nama: { $found }.
import-year-carried = Baris yang tahunnya kosong ({ $count }) mengikuti tahun pada baris di atasnya.
import-typed-as-stunting = Angka dalam { $found } dianggap sebagai stunting.
import-typed-two-columns = Dalam { $file }, angka pertama tiap tahun dianggap stunting, dan angka kedua wasting.
import-from-counts = Data jumlah kasus ({ $count }) diubah menjadi persentase dari balita yang diukur.
import-routine = Data rekap ({ $count }) ditandai sebagai penimbangan rutin, bukan survei. Balita yang tidak datang tidak tercatat, dan angka
    stuntingnya sering lebih rendah.
import-children = Data individu ({ $count } baris) direkap per wilayah dan tahun tanpa bobot sampel, dan tidak disimpan. Jika berasal dari penimbangan
    rutin, data ini bukan hasil survei.
import-children-weighted = Data individu ({ $count } baris) direkap per wilayah dan tahun dengan bobot sampelnya, dan tidak disimpan.
import-children-implausible = Z-score yang tidak wajar menurut WHO ({ $count }) tidak disertakan: TB/U di luar ±6, atau BB/TB di luar ±5.
import-children-older = Anak berumur lima tahun ke atas ({ $count }) tidak disertakan.
import-children-repeated = Baris ({ $count }) dilewati karena anak yang sama muncul lagi pada tahun itu. Yang dipakai baris terakhirnya.
import-children-oedema = Anak dengan edema ({ $count }) dihitung sebagai gizi buruk, berapa pun skornya.
import-children-unweighted = Anak tanpa bobot sampel ({ $count }) tidak disertakan.
import-children-too-few = Data tahunan wilayah yang hanya berisi satu anak ({ $count }) tidak disertakan.
import-modelled-dropped = Estimasi model ({ $count }) tidak disertakan untuk wilayah yang memiliki data survei.
import-modelled-used = Estimasi model ({ $count }) dipakai untuk wilayah tanpa data survei, dan diberi tanda.
import-parts-skipped = Angka yang hanya mencakup kategori berat atau kategori sedang saja ({ $count }) dilewati.

import-hint-Counts = Tentukan dengan --unit count atau --unit percent.
import-hint-Fractions = Tentukan dengan --unit fraction atau --unit percent.
import-hint-Severe = Tentukan dengan --severe included atau --severe separate.
import-hint-Duplicates = Pilih dengan --duplicates first, last, atau mean.
import-hint-Invalid = Perbaiki, atau lewati dengan --skip-invalid.
import-hint-Layout = Sebutkan isi kolom dengan --column JUDUL=PERAN, atau berikan --year atau --indicator.
    .page = Ketuk bagian atas kolom di sheet Anda, lalu pilih isinya.
import-hint-Year = Berikan dengan --year TAHUN, atau untuk satu kolom dengan --column JUDUL=TAHUN. --column JUDUL=ignore mengabaikan kolom.
    .page = Isi tahunnya di sini, atau ketuk bagian atas kolom untuk menandainya sebagai tahun atau memberinya tahun sendiri.
import-hint-Measured = Jika ada kolom berisi jumlah anak yang diukur, sebutkan dengan --column JUDUL=measured.
    .page = Jika ada kolom berisi jumlah anak yang diukur, ketuk bagian atasnya dan pilih itu.
import-hint-Weight = Untuk bobot sampel berikan --column JUDUL=weight, dan jika bukan, --column JUDUL=ignore.
    .page = Ketuk bagian atas kolom itu, lalu pilih “Bobot sampel” atau “Abaikan”.
import-hint-Scores = Jika ada kolom berisi z-score, sebutkan dengan --column JUDUL=haz atau --column JUDUL=whz.
    .page = Jika ada kolom berisi z-score, ketuk bagian atasnya dan pilih itu.
import-hint-Subgroups = Jika kolom yang dianggap subkelompok berisi nama wilayah, sebutkan dengan --column JUDUL=place.
    .page = Jika kolom yang dianggap subkelompok berisi nama wilayah, ketuk bagian atasnya dan pilih itu.
import-hint-Zeros = Jika itu hasil yang sebenarnya, berikan --zeros real.
    .page = Jika itu hasil yang sebenarnya, pilih itu di “Tentang sheet ini”.
import-hint-Sheet = Sebutkan satu dengan --sheet NAMA.
    .page = Untuk membaca sebuah sheet, pilih itu di “Tentang sheet ini”.
import-hint-Column = Abaikan kolom dengan --column JUDUL=ignore, atau sebutkan isinya dengan --column JUDUL=PERAN.
    .page = Ketuk bagian atas kolom itu, lalu pilih isinya.
import-hint-Columns = Abaikan salah satunya dengan --column JUDUL=ignore. Jika keduanya bagian dari satu angka, misalnya laki-laki dan perempuan, berikan --add-columns.
import-hint-Targets = Jika itu memang hasil pengukuran, sebutkan kolomnya dengan --column JUDUL=PERAN, atau barisnya dengan --row BARIS=read.
    .page = Jika itu memang hasil pengukuran, ketuk bagian atas kolomnya atau nomor barisnya, lalu pilih isinya.
import-hint-Labels = Pakai hanya baris tentang semua anak dengan --only JUDUL=TEKS. Jika itu nama wilayah, sebutkan dengan --column JUDUL=place.
    .page = Pakai baris yang memuat semua anak.
import-hint-Rows = Lewati bagian-bagiannya dengan --row BARIS=ignore.
    .page = Ketuk nomor tiap baris yang hanya berisi sebagian, lalu lewati.
import-doubt = { $cause } { $hint }
import-rule = Alasan
    .told = Anda yang memilihnya.
    .heading = Judulnya menyebut demikian.
    .unknown = Tumbuh tidak mengenal judulnya.
    .not-confirmed = Isinya tidak cocok dengan judulnya, atau kolom lain memuat hal yang sama.
    .subgroup = Kolom ini tentang sebagian anak, bukan semua.
    .aside = Isinya batas, peringkat, selisih, atau catatan.
    .other-measure = Isinya bukan bagian dari semua anak yang mengalami satu kondisi.
    .row-number = Isinya nomor baris.
    .other-code = Kodenya bukan kode wilayah.
    .hidden = Kolom ini disembunyikan di filenya.
    .indicator-cells = Selnya menyebut indikator.
    .subgroup-cells = Selnya menyebut subkelompok, atau bagian dari suatu angka.
    .year-cells = Selnya berisi tahun, atau putaran survei.
    .own-year = Kolom ini memberi tahun saat tiap angka diukur.
    .smallest-area = Di antara kolom wilayah, ini yang terkecil.
    .larger-area = Kolom ini menyebut wilayah induknya.
    .beside-code = Tiap namanya berpasangan dengan satu kode.
    .known-places = Selnya berisi nama wilayah yang dikenal.
    .leading-text = Ini kolom teks yang pertama.
    .place-across = Judulnya dianggap nama wilayah.
    .classes = Isinya kelas, seperti “tinggi”, bukan angka.
    .old-reference = Kolom lain memuat hal yang sama menurut standar pertumbuhan WHO.
    .plainer-twin = Kolom lain memuat indikator yang sama, tanpa kata tambahan di judulnya.
    .told-twin = Anda memilih kolom lain untuk indikator ini.
    .of-larger-area = Ini angka wilayah yang lebih besar, bukan angka tiap wilayah.
    .next-block = Ini awal tabel kedua, di samping tabel pertama.
    .part-of-total = Bersama kasus berat, jumlahnya sama dengan kolom lain.
    .one-sex = Kolom ini menghitung anak laki-laki atau perempuan, yang lalu dijumlahkan.
    .percent-of-count = Ini persentase dari jumlah di sebelah kirinya.
    .count-of-class = Kolom ini menghitung anak dalam kelas yang disebut tiap baris.
    .too-few-for-population = Angkanya terlalu kecil untuk menjadi seluruh anak di wilayah ini.
    .personal = Isinya tentang seseorang, dan tidak pernah dibaca.
    .which-weight = Ini bisa berat tiap anak, atau bobot sampel.
    .lists-children = Kolom ini menyatakan pertumbuhan tiap anak.
    .beside-decimals = Bilangan bulat dibaca sebagai persentase, karena di sampingnya ada angka berdesimal.
    .over-hundred = Bilangan bulat dibaca sebagai jumlah anak, karena ada yang lebih dari 100.
    .sum-to-hundred = Bilangan bulat dibaca sebagai persentase, karena semua kelas berjumlah 100.
    .over-children = Bilangan bulat dibaca sebagai persentase, karena kebanyakan melebihi jumlah anak.
    .usual-prevalence = Bilangan bulat dibaca sebagai jumlah anak, karena menghasilkan prevalensi yang lazim.
    .count-or-percent = Bilangan bulat bisa berupa jumlah anak atau persentase.
    .plain-percent = Bilangan bulat dibaca sebagai persentase, karena tidak ada tanda bahwa itu jumlah anak.

import-fate = Rincian tiap angka
    .prevalence = Dipakai sebagai persentase
    .cases = Dipakai sebagai jumlah kasus
    .measured = Dipakai sebagai jumlah anak yang diukur
    .population = Dipakai sebagai jumlah balita
    .added = Dijumlahkan dengan angka lain di barisnya
    .child = Dipakai sebagai hasil satu anak
    .key = Dipakai sebagai tahun, kode, atau nama
    .heading = Bagian dari judul kolom
    .note = Dalam judul atau catatan
    .told = Dilewati atas pilihan Anda
    .hidden = Disembunyikan di filenya
    .unread-sheet = Belum dibaca sampai Anda menyebutkan isi sheet ini
    .unread-column = Dalam kolom yang tidak dibaca
    .other-table = Dalam tabel lain
    .other-indicator = Indikator lain
    .subgroup = Hanya sebagian anak
    .total = Jumlah dari baris lain
    .target = Target atau proyeksi
    .no-place = Tanpa wilayah
    .no-year = Tanpa tahun
    .year-to-come = Tahunnya belum tiba
    .invalid = Tidak dapat dipakai seperti yang tertulis
    .bare-count = Jumlah kasus, tanpa jumlah yang diukur
    .beside-percent = Jumlah kasus, di samping persentasenya
    .not-needed = Tidak diperlukan untuk angka yang dipakai
    .zero = Nol untuk “tidak disurvei”
    .old-term = Istilah lama untuk berat badan menurut umur
    .modelled = Hasil model, padahal ada survei
    .less-exact = Kurang tepat dibanding angka lain
    .repeat = Mengulang angka lain
    .conflict = Bertentangan dengan angka lain
    .part = Hanya bagian berat atau sedang
    .implausible = Z-score yang tidak wajar
    .older = Anak lima tahun ke atas
    .earlier-visit = Anak yang diukur lagi sesudahnya
    .unweighted = Anak tanpa bobot sampel
    .only-child = Satu-satunya anak di wilayah dan tahun itu
    .entered-twice = Anak yang tercatat dua kali
    .no-cluster = Anak dengan klaster atau strata kosong
    .not-resident = Anak yang tidak menginap di rumah tangga itu
    .unscored = Anak yang datanya tidak cukup untuk z-score

series-columns = { $sheet } harus berisi kolom “waktu” dan minimal satu kolom berikut: { $known }.

world-bank-unreadable = Respons dari layanan Bank Dunia tidak dapat dibaca: “{ $start }”.
world-bank-refused = Permintaan ditolak oleh layanan Bank Dunia: { $cause }.
world-bank-unreachable = Layanan Bank Dunia tidak dapat dihubungi ({ $cause }).
world-bank-empty = Layanan Bank Dunia tidak memuat data survei negara mana pun.
world-bank-retrying = { $cause } Mencoba lagi dalam { $seconds } detik.
world-bank-without = Data { $series } tidak diperoleh dari Bank Dunia, sehingga kosong untuk semua negara. { $cause }
world-bank-population = jumlah balita
world-bank-impossible = Data survei yang tidak valid ({ $count }) tidak disertakan.
world-bank-address = “{ $address }” bukan alamat web. Alamat harus diawali https:// atau http://.
world-bank-and-files = --world-bank tidak dapat dipakai bersama file.
import-nested = { $file } tidak dibuka karena berupa zip di dalam zip. Ekstrak terlebih dahulu.
