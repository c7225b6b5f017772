# Model-translated from the English.

not-a-number = { $name } harus berupa angka, misalnya 12, tetapi isinya “{ $value }”.
not-whole = { $name } harus berupa bilangan bulat, nol atau lebih, tetapi isinya “{ $value }”.
far-too-large = { $name } jauh melebihi batas: { $value }.
out-of-range = { $name } harus di antara { $low } dan { $high }, tetapi nilainya { $value }.
too-low = { $name } minimal { $low }, tetapi nilainya { $value }.
too-many = { $name } terlalu besar: { $size }, sedangkan batasnya { $limit }.
unknown-choice = Tidak ada { $name } bernama “{ $value }”. Pilih dari: { $known }.
unknown-parameter = Parameter “{ $name }” tidak dikenal. Parameter yang tersedia: { $known }.
unknown-parameter-close = Parameter “{ $name }” tidak dikenal. Mungkin maksud Anda { $closest }?
unknown-place = Tidak ada data survei untuk “{ $place }”. Nama wilayah yang paling mirip: { $closest }.
place-ambiguous = Ada beberapa wilayah bernama “{ $place }”. Pilih salah satu: { $names }.
place-without-figures = { $place } sudah terdaftar, tetapi data surveinya belum ada. Ketik angkanya, atau impor file.
is-a-choice = { $name } tidak diisi dengan angka, melainkan salah satu dari: { $known }.
range-backwards = Rentang { $name } terbalik, dari { $low } ke { $high }.
link-damaged = Bagian tautan ini rusak: “{ $part }”.
link-cut-short = Tautan rusak atau terpotong: seharusnya memuat { $count } survei, tetapi hanya ada { $found }.
link-places-cut-short = Tautan rusak atau terpotong, sehingga sebagian wilayahnya hilang. Wilayah yang terbaca: { $found }.
newer-format = Kajian ini dibuat dengan Tumbuh versi lebih baru (format { $format }; versi ini hanya mendukung sampai format { $known }). Perbarui
    Tumbuh untuk membukanya.
newer-edition = Kajian ini memakai data survei bawaan yang lebih baru (edisi { $edition }) daripada data di Tumbuh versi ini. Perbarui Tumbuh untuk
    membukanya.
study-file-damaged = File ini bukan file kajian Tumbuh yang lengkap: { $cause }.
json =
    .cut = isinya kosong atau terpotong
    .missing = bagian “{ $name }” tidak ada
    .unknown = baris { $line } memuat “{ $name }”, yang tidak dikenal versi ini
    .line = baris { $line } tidak dapat dibaca
surveys-out-of-order = Survei harus urut dari tahun terlama, satu per tahun. Tahun { $year } ganda atau tidak urut.
populations-out-of-order = Data jumlah balita harus urut dari tahun terlama. Tahun { $year } ganda atau tidak urut.
severe-over-total = Pada { $year }, gizi buruk ({ $severe }%) melebihi wasting ({ $wasting }%), padahal gizi buruk adalah bagian dari wasting.
scenario-name-taken = Nama setiap skenario harus berbeda; “{ $name }” kosong atau sudah dipakai.
lever-ends-early = Perubahan laju yang dimulai pada { $start } tidak dapat berakhir pada { $end }.
cannot-read = { $file } tidak dapat dibaca: { $cause }.
needs-name-and-value = { $option } harus berbentuk NAMA=NILAI, tetapi isinya “{ $text }”.
which-place = Data memuat { $count } wilayah. Pilih satu dengan --place, misalnya: { $examples }.
place-not-in-data = Data tidak memuat wilayah bernama “{ $place }”. Yang ada: { $examples }.
place-chosen = Data memuat { $count } wilayah; yang dipakai { $place }. Pilih yang lain dengan --place.
unknown-set = Daftar wilayah “{ $name }” tidak ditemukan. Daftar yang besar tidak muat dalam tautan, jadi mintalah filenya kepada pengirim. Daftar
    bawaannya adalah “provinces”.
none-within = Tidak ada wilayah dalam daftar ini yang diketahui berada di provinsi “{ $name }”.
axes-the-same = Peta memerlukan dua parameter yang berbeda, tetapi keduanya { $name }.
needs-compartments = Analisis ini memerlukan model kompartemen, sedangkan { $model } menyimulasikan anak satu per satu. Gunakan proyeksinya.
needs-surveys = Analisis ini hanya untuk model yang dikalibrasi dengan data survei wilayah, sehingga tidak tersedia untuk { $model }.
no-controls = Model { $model } tidak memiliki variabel kontrol yang dapat dioptimalkan. Coba tb-stunting atau wasting-stunting.
fit-needs-series = Untuk mengalibrasi parameter yang dipilih, isi beberapa data pengamatan setelah waktu awal.
