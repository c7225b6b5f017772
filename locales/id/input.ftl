# Model-translated from the English.

not-a-number = { $name } harus berupa angka berhingga, tetapi isinya “{ $value }”.
not-whole = { $name } harus berupa bilangan bulat, nol atau lebih, tetapi isinya “{ $value }”.
far-too-large = { $name } jauh terlalu besar: { $value }.
out-of-range = { $name } harus di antara { $low } dan { $high }, tetapi nilainya { $value }.
too-low = { $name } paling kecil { $low }, tetapi nilainya { $value }.
too-many = { $name } terlalu besar: { $size }, sedangkan batasnya { $limit }.
unknown-choice = Tidak ada { $name } bernama “{ $value }”. Pilih dari: { $known }.
unknown-parameter = Parameter “{ $name }” tidak dikenal. Model ini memiliki: { $known }.
unknown-parameter-close = Parameter “{ $name }” tidak dikenal. Mungkin maksud Anda { $closest }?
unknown-place = Tidak ada survei untuk “{ $place }”. Nama bawaan yang paling mirip adalah { $closest }.
place-ambiguous = “{ $place }” bisa berarti lebih dari satu wilayah. Yang mana: { $names }?
place-without-figures = Tumbuh mengenal { $place }, tetapi tidak memiliki surveinya. Ketik angkanya, atau impor berkas.
is-a-choice = { $name } bukan besaran, melainkan pilihan dari: { $known }.
range-backwards = Rentang { $name } terbalik, dari { $low } ke { $high }.
link-damaged = Bagian tautan ini rusak: “{ $part }”.
link-cut-short = Tautan rusak atau terpotong: seharusnya memuat { $count } survei, tetapi hanya ada { $found }.
newer-format = Ini dibuat dengan Tumbuh versi lebih baru (format { $format }; versi ini membaca sampai format { $known }). Perbarui Tumbuh untuk membukanya.
newer-edition = Ini dibuat dengan survei bawaan yang lebih baru (edisi { $edition }) daripada yang ada di salinan Tumbuh ini. Perbarui Tumbuh untuk membukanya.
study-file-damaged = Ini bukan berkas studi Tumbuh yang utuh: { $cause }.
surveys-out-of-order = Survei harus berurutan dari yang terlama, satu per tahun; tahun { $year } berulang atau tidak berurutan.
populations-out-of-order = Jumlah balita harus urut dari tahun terlama; { $year } berulang atau tidak urut.
severe-over-total = Pada { $year }, gizi buruk ({ $severe }%) melebihi seluruh wasting ({ $wasting }%), padahal termasuk di dalamnya.
scenario-name-taken = Setiap skenario perlu nama sendiri; “{ $name }” kosong atau sudah dipakai.
lever-ends-early = Pengungkit yang dimulai pada { $start } tidak dapat berakhir pada { $end }.
cannot-read = { $file } tidak dapat dibaca: { $cause }.
needs-name-and-value = { $option } memerlukan NAMA=NILAI, tetapi diberi “{ $text }”.
which-place = Data memuat { $count } wilayah. Pilih satu dengan --place, misalnya: { $examples }.
place-not-in-data = Data tidak memuat wilayah bernama “{ $place }”. Yang ada: { $examples }.
place-chosen = Data memuat { $count } wilayah; yang dipakai { $place }. Pilih yang lain dengan --place.
unknown-set = Di sini tidak ada kumpulan wilayah bernama “{ $name }”. Kumpulan yang Anda impor hanya tersimpan di peramban Anda; “provinces” adalah kumpulan bawaan.
axes-the-same = Peta memerlukan dua parameter yang berbeda, tetapi keduanya { $name }.
needs-compartments = Analisis ini memerlukan model kompartemen, sedangkan { $model } mengikuti anak satu per satu. Gunakan proyeksinya.
needs-surveys = Analisis ini memerlukan model yang dicocokkan dengan survei wilayah, sedangkan { $model } tidak.
no-controls = Model { $model } tidak memiliki kendali untuk dioptimalkan. Coba tb-stunting atau wasting-stunting.
fit-needs-series = Untuk mencocokkan parameter yang dipilih, berikan beberapa pengamatan setelah waktu awal.
