# Model-translated from the English.

indicator-stunting = Stunting
indicator-wasting = Wasting
indicator-severe_wasting = Gizi buruk
indicator-overweight = Gizi lebih
indicator-low_birth_weight = BBLR

import-too-large = { $file } melebihi batas { $limit } MB.
import-too-large-unpacked = Dengan { $file }, ukuran impor setelah diekstrak melebihi batas { $limit } MB.
import-too-long = Jumlah baris { $file } melebihi batas { $limit }.
import-too-wide = Jumlah kolom { $file } melebihi batas { $limit }.
import-damaged = { $file } rusak dan tidak dapat dibuka ({ $cause }).
import-locked = { $file } dikunci dengan kata sandi. Simpan dahulu salinannya tanpa kata sandi.
import-not-a-table = { $file } bukan tabel. Tumbuh membaca CSV, TSV, .xlsx, .xls, .ods, dan berkas zip yang berisi berkas tersebut.
import-empty = { $file } tidak memuat tabel dengan baris judul kolom.

import-no-year-or-indicator = { $sheet }: tidak ditemukan tahun maupun indikator yang dikenal di antara kolomnya ({ $columns }).
import-no-indicator = { $sheet }: tidak ditemukan indikator yang dikenal, misalnya persentase stunting atau wasting, di antara kolomnya ({ $columns }).
import-no-year = { $sheet }: tidak ditemukan tahun di antara kolomnya ({ $columns }).
import-other-indicator = { $sheet } memuat { $found }, bukan prevalensi stunting atau wasting pada seluruh balita.
import-only-subgroups = { $sheet } hanya memuat angka subkelompok, misalnya satu jenis kelamin, tanpa angka total.
import-only-counts = { $sheet } memuat jumlah kasus tanpa jumlah balita yang diukur, sehingga persentasenya tidak dapat dihitung.
import-only-parts = Data hanya memuat bagian berat atau bagian sedang dari suatu kondisi, yang bukan prevalensinya.
import-no-figures = { $sheet } memiliki judul kolom, tetapi tanpa angka.
import-undated = { $sheet }: kolom “{ $column }” berisi angka tanpa tahun, padahal kolom lain bertahun. Mungkin itu survei terbaru.
import-needs-scores = { $sheet } berisi tinggi dan berat badan per anak. Tumbuh memerlukan z-score atau status gizi tiap anak: ekspor
    dari e-PPGBM, atau hitung dengan WHO Anthro.
import-needs-status = { $sheet } berisi satu baris per anak, tetapi tanpa z-score maupun status gizi dalam kata atau angka 0 dan 1.
import-only-single-children = { $sheet } hanya memuat satu anak per wilayah dan tahun, sehingga prevalensi tidak dapat dihitung.
import-which-weight = { $sheet }: kolom “{ $column }” bisa berarti berat badan anak atau bobot sampel.

import-fractions = { $sheet }: { $indicator } tidak pernah di atas { $value }. Angka ini bisa berupa proporsi (0,21 untuk 21%) atau persentase.
import-count-or-percent = { $sheet }: angka pada kolom “{ $column }”, misalnya di baris { $line }, bisa berupa jumlah balita atau persentase.
import-severe = { $place }, { $year }: tidak jelas apakah { $indicator } ({ $value }) sudah mencakup kasus berat ({ $severe }).
import-severe-class = { $sheet }: tidak jelas apakah balita pada kolom “{ $column }” sudah mencakup kasus berat.
import-conflict = { $place }, { $year }, { $indicator }: { $first }, tetapi { $second } pada baris { $line }
import-conflicts = Ada data ganda yang bertentangan ({ $count }). Yang pertama: { $first }.
import-conflicts-settled = Data ganda yang bertentangan ({ $count }) diselesaikan sesuai pilihan Anda. Yang pertama: { $first }.
import-conflicts-left-out = Data ganda yang bertentangan ({ $count }) tidak disertakan. Yang pertama: { $first }.
import-invalid = Ada angka yang tidak dapat dipakai ({ $count }). Yang pertama: { $first }
import-invalid-skipped = Angka yang tidak dapat dipakai dilewati ({ $count }). Yang pertama: { $first }
import-not-percent = { $sheet }, baris { $line }: { $value } bukan persentase antara 0 dan 100.
import-not-a-number = { $sheet }, baris { $line }: “{ $text }” bukan angka.
import-not-a-year = { $sheet }, baris { $line }: “{ $text }” bukan tahun.
import-too-many-cases = { $sheet }, baris { $line }: { $cases } kasus melebihi { $children } balita yang diukur.
import-child-no-year = { $sheet }, baris { $line } tidak memiliki tahun.
import-child-unreadable = { $sheet }, baris { $line } memuat z-score atau status gizi yang tidak terbaca.
import-row-too-long = { $sheet }, baris { $line } memiliki lebih banyak sel daripada judul kolom. Koma desimal mungkin memecah sebuah angka.

import-in-sheet = { $sheet }: { $notice }
import-code-page = { $file } bukan UTF-8 yang utuh, dan dibaca sebagai { $encoding }. Periksa nama yang memakai aksen atau aksara lain.
import-series-skipped = Seri lain ({ $count }) dilewati: { $found }.
import-subgroups-skipped = Baris subkelompok ({ $count }) dilewati.
import-counts-skipped = Jumlah kasus ({ $count }) dilewati karena persentasenya sudah ada, atau jumlah yang diukur tidak ada.
import-yearless-skipped = Baris tanpa tahun ({ $count }) dilewati. Yang pertama: { $first }
import-sheets-skipped = Lembar tanpa angka survei ({ $count }) dilewati: { $found }.
import-columns-unused = Kolom angka ({ $count }) tidak dipakai: { $found }.
import-indicator-from-name = Indikator diambil dari judul atau nama: { $found }.
import-year-from-name = Tahun diambil dari judul atau nama: { $found }.
import-year-carried = Baris yang tahunnya kosong ({ $count }) diberi tahun dari baris di atasnya.
import-typed-as-stunting = Angka dalam { $found } dianggap sebagai stunting.
import-typed-two-columns = Dalam { $file }, angka pertama tiap tahun dianggap stunting, dan angka kedua wasting.
import-from-counts = Jumlah kasus ({ $count }) diubah menjadi persentase dari balita yang diukur.
import-routine = Rekap ({ $count }) ditandai sebagai penimbangan rutin, bukan survei: balita yang tidak datang tidak terhitung, dan angka stuntingnya sering lebih rendah.
import-children = Baris per anak ({ $count }) direkap menurut wilayah dan tahun tanpa bobot sampel, dan tidak disimpan.
    Jika berasal dari penimbangan rutin, data ini bukan survei.
import-children-weighted = Baris per anak ({ $count }) direkap menurut wilayah dan tahun dengan bobot sampelnya, dan tidak disimpan.
import-children-implausible = Z-score yang tidak wajar menurut WHO ({ $count }) tidak disertakan: TB/U di luar ±6, atau BB/TB di luar ±5.
import-children-older = Anak berumur lima tahun ke atas ({ $count }) tidak disertakan.
import-children-unweighted = Anak tanpa bobot sampel ({ $count }) tidak disertakan.
import-children-too-few = Tahun ketika suatu wilayah hanya mengukur satu anak ({ $count }) tidak disertakan.
import-modelled-dropped = Estimasi model ({ $count }) tidak disertakan pada wilayah yang memiliki survei.
import-modelled-used = Estimasi model ({ $count }) dipakai pada wilayah tanpa survei, dan ditandai sebagai hasil model.
import-parts-skipped = Angka yang hanya memuat bagian berat atau bagian sedang dari suatu kondisi ({ $count }) dilewati.

import-hint-Layout = Tentukan kolomnya dengan --column JUDUL=PERAN, atau berikan --year atau --indicator.
    .page = Tentukan isi setiap kolom di bawah ini.
import-hint-Year = Berikan dengan --year TAHUN, atau untuk satu kolom dengan --column JUDUL=TAHUN. --column JUDUL=ignore melewati satu kolom.
    .page = Isi tahunnya di bawah ini, atau abaikan kolom itu.
import-hint-Measured = Jika ada kolom jumlah yang diukur, tentukan dengan --column JUDUL=measured.
    .page = Jika ada kolom jumlah yang diukur, tandai di bawah ini sebagai “Balita diukur”.
import-hint-Weight = Untuk bobot sampel berikan --column JUDUL=weight; jika bukan, --column JUDUL=ignore.
    .page = Tandai di bawah ini sebagai “Bobot sampel”, atau abaikan.
import-hint-Scores = Jika ada kolom z-score, tentukan dengan --column JUDUL=haz atau --column JUDUL=whz.
    .page = Jika ada kolom z-score, tandai di bawah ini.
import-hint-Counts = Tentukan dengan --unit count atau --unit percent.
import-hint-Fractions = Tentukan dengan --unit fraction atau --unit percent.
import-hint-Severe = Tentukan dengan --severe included atau --severe separate.
import-hint-Duplicates = Pilih dengan --duplicates first, last, atau mean.
import-hint-Invalid = Perbaiki, atau lewati dengan --skip-invalid.
import-doubt = { $cause } { $hint }

series-columns = { $sheet } memerlukan kolom “waktu”, dan kolom untuk salah satu dari: { $known }.

world-bank-unreadable = Jawaban dari layanan Bank Dunia tidak dapat dibaca: “{ $start }”.
world-bank-refused = Layanan Bank Dunia menolak: { $cause }.
world-bank-unreachable = Layanan Bank Dunia tidak dapat dihubungi ({ $cause }).
world-bank-empty = Layanan Bank Dunia tidak memiliki survei untuk negara mana pun.
world-bank-retrying = { $cause } Mencoba lagi dalam { $seconds } detik.
world-bank-without = Bank Dunia tidak memberikan data { $series }, sehingga data itu kosong untuk semua negara. { $cause }
world-bank-population = jumlah balita
world-bank-impossible = Survei yang mustahil ({ $count }) tidak disertakan.
world-bank-address = “{ $address }” bukan alamat web. Alamat harus diawali https:// atau http://.
world-bank-and-files = --world-bank tidak dapat dipakai bersama berkas.
import-nested = { $file } adalah berkas zip di dalam zip lain, sehingga tidak dibuka. Ekstrak lebih dahulu.
