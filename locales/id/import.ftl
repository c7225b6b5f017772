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
import-only-parts = Data hanya memuat kategori berat atau kategori sedang saja, sehingga bukan prevalensi keseluruhan.
import-no-figures = { $sheet } hanya berisi judul kolom, tanpa angka.
import-undated = { $sheet }: kolom “{ $column }” berisi angka tanpa tahun, padahal kolom lain mencantumkan tahun. Mungkin ini hasil survei terbaru.
import-needs-scores = { $sheet } berisi tinggi dan berat badan per anak. Tumbuh memerlukan z-score atau status gizi tiap anak: ekspor
    dari e-PPGBM, atau hitung dengan WHO Anthro.
import-needs-status = { $sheet } berisi data individu, tetapi tidak ada z-score maupun status gizi (berupa teks atau kode 0 dan 1).
import-only-single-children = { $sheet } hanya memuat satu anak per wilayah dan tahun, sehingga prevalensi tidak dapat dihitung.
import-which-weight = { $sheet }: kolom “{ $column }” bisa berarti berat badan anak atau bobot sampel.

import-fractions = { $sheet }: { $indicator } tidak pernah di atas { $value }. Angka ini bisa berupa proporsi (0,21 untuk 21%) atau persentase.
import-count-or-percent = { $sheet }: angka pada kolom “{ $column }”, misalnya di baris { $line }, bisa berupa jumlah balita atau persentase.
import-severe = { $place }, { $year }: tidak jelas apakah { $indicator } ({ $value }) sudah mencakup kasus berat ({ $severe }).
import-severe-class = { $sheet }: tidak jelas apakah balita pada kolom “{ $column }” sudah mencakup kasus berat.
import-conflict = { $place }, { $year }, { $indicator }: { $first }, tetapi { $second } pada baris { $line }
import-conflicts = Ada data ganda dengan angka berbeda ({ $count }). Yang pertama: { $first }.
import-conflicts-settled = Data ganda dengan angka berbeda ({ $count }) diproses sesuai pilihan Anda. Yang pertama: { $first }.
import-conflicts-left-out = Data ganda dengan angka berbeda ({ $count }) tidak disertakan. Yang pertama: { $first }.
import-invalid = Ada angka yang tidak valid ({ $count }). Yang pertama: { $first }
import-invalid-skipped = Angka yang tidak valid ({ $count }) dilewati. Yang pertama: { $first }
import-not-percent = { $sheet }, baris { $line }: { $value } bukan persentase antara 0 dan 100.
import-not-a-number = { $sheet }, baris { $line }: “{ $text }” bukan angka.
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
import-children-unweighted = Anak tanpa bobot sampel ({ $count }) tidak disertakan.
import-children-too-few = Data tahunan wilayah yang hanya berisi satu anak ({ $count }) tidak disertakan.
import-modelled-dropped = Estimasi model ({ $count }) tidak disertakan untuk wilayah yang memiliki data survei.
import-modelled-used = Estimasi model ({ $count }) dipakai untuk wilayah tanpa data survei, dan diberi tanda.
import-parts-skipped = Angka yang hanya mencakup kategori berat atau kategori sedang saja ({ $count }) dilewati.

import-hint-Layout = Tentukan isi kolom dengan --column JUDUL=PERAN, atau gunakan --year atau --indicator.
    .page = Tentukan isi setiap kolom di bawah ini.
import-hint-Year = Isi tahunnya dengan --year TAHUN, atau untuk satu kolom dengan --column JUDUL=TAHUN. Untuk mengabaikan kolom, gunakan --column
    JUDUL=ignore.
    .page = Isi tahunnya di bawah ini, atau abaikan kolom itu.
import-hint-Measured = Jika ada kolom jumlah yang diukur, tentukan dengan --column JUDUL=measured.
    .page = Jika ada kolom jumlah yang diukur, tandai di bawah ini sebagai “Balita diukur”.
import-hint-Weight = Jika bobot sampel, gunakan --column JUDUL=weight; jika bukan, --column JUDUL=ignore.
    .page = Tandai di bawah ini sebagai “Bobot sampel”, atau abaikan.
import-hint-Scores = Jika ada kolom z-score, tentukan dengan --column JUDUL=haz atau --column JUDUL=whz.
    .page = Jika ada kolom z-score, tandai di bawah ini.
import-hint-Counts = Tentukan dengan --unit count atau --unit percent.
import-hint-Fractions = Tentukan dengan --unit fraction atau --unit percent.
import-hint-Severe = Tentukan dengan --severe included atau --severe separate.
import-hint-Duplicates = Pilih dengan --duplicates first, last, atau mean.
import-hint-Invalid = Perbaiki, atau lewati dengan --skip-invalid.
import-doubt = { $cause } { $hint }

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
