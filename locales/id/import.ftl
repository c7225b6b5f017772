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
import-old-excel = { $file } adalah berkas Excel lama atau yang dikunci dengan kata sandi. Simpan dahulu sebagai .xlsx atau CSV.
import-not-a-table = { $file } bukan tabel. Tumbuh membaca CSV, TSV, .xlsx, dan berkas zip yang berisi berkas tersebut.
import-empty = { $file } tidak memuat tabel dengan baris judul kolom.

import-no-year-or-indicator = { $sheet }: tidak ditemukan tahun maupun indikator yang dikenal di antara kolomnya ({ $columns }).
import-no-indicator = { $sheet }: tidak ditemukan indikator yang dikenal, misalnya persentase stunting atau wasting, di antara kolomnya ({ $columns }).
import-no-year = { $sheet }: tidak ditemukan tahun di antara kolomnya ({ $columns }).
import-other-indicator = { $sheet } memuat { $found }, bukan prevalensi stunting atau wasting pada seluruh balita.
import-only-subgroups = { $sheet } hanya memuat angka subkelompok, misalnya satu jenis kelamin, tanpa angka total.
import-only-counts = { $sheet } memuat jumlah anak, bukan persentase.
import-only-parts = Data hanya memuat bagian berat atau bagian sedang dari suatu kondisi, yang bukan prevalensinya.
import-no-figures = { $sheet } memiliki judul kolom, tetapi tanpa angka.

import-fractions = { $sheet }: { $indicator } tidak pernah di atas { $value }. Angka ini bisa berupa proporsi (0,21 untuk 21%) atau persentase.
import-severe = { $place }, { $year }: tidak jelas apakah { $indicator } ({ $value }) sudah mencakup kasus berat ({ $severe }).
import-conflict = { $place }, { $year }, { $indicator }: { $first }, tetapi { $second } pada baris { $line }
import-conflicts = Ada data ganda yang bertentangan ({ $count }). Yang pertama: { $first }.
import-conflicts-settled = Data ganda yang bertentangan ({ $count }) diselesaikan sesuai pilihan Anda. Yang pertama: { $first }.
import-invalid = Ada angka yang tidak dapat dipakai ({ $count }). Yang pertama: { $first }
import-invalid-skipped = Angka yang tidak dapat dipakai dilewati ({ $count }). Yang pertama: { $first }
import-not-percent = { $sheet }, baris { $line }: { $value } bukan persentase antara 0 dan 100.
import-not-a-number = { $sheet }, baris { $line }: “{ $text }” bukan angka.
import-not-a-year = { $sheet }, baris { $line }: “{ $text }” bukan tahun.
import-row-too-long = { $sheet }, baris { $line } memiliki lebih banyak sel daripada judul kolom. Koma desimal mungkin memecah sebuah angka.

import-in-sheet = { $sheet }: { $notice }
import-code-page = { $file } bukan UTF-8 yang utuh, dan dibaca sebagai { $encoding }. Periksa nama yang memakai aksen atau aksara lain.
import-sheet-skipped = { $sheet } tidak memuat angka survei, sehingga dilewati.
import-series-skipped = seri lain dilewati ({ $count }), misalnya { $found }.
import-subgroups-skipped = baris subkelompok dilewati ({ $count }).
import-counts-skipped = baris yang berisi jumlah anak, bukan persentase, dilewati ({ $count }).
import-yearless-skipped = baris tanpa tahun dilewati ({ $count }). Yang pertama: { $first }
import-indicator-from-title = berdasarkan judul, angkanya dianggap sebagai { $indicator }.
import-year-from-title = berdasarkan judul, tahunnya dianggap { $year }.
import-modelled-dropped = Estimasi model ({ $count }) tidak disertakan pada wilayah yang memiliki survei.
import-modelled-used = Estimasi model ({ $count }) dipakai pada wilayah tanpa survei, dan ditandai sebagai hasil model.
import-parts-skipped = Angka yang hanya memuat bagian berat atau bagian sedang dari suatu kondisi ({ $count }) dilewati.

import-hint-Layout = Tentukan kolomnya dengan --column JUDUL=PERAN, atau berikan --year atau --indicator.
import-hint-Fractions = Tentukan dengan --unit fraction atau --unit percent.
import-hint-Severe = Tentukan dengan --severe included atau --severe separate.
import-hint-Duplicates = Pilih dengan --duplicates first, last, atau mean.
import-hint-Invalid = Perbaiki, atau lewati dengan --skip-invalid.
import-doubt = { $cause } { $hint }
import-conflict-left-out = Data ganda yang bertentangan tidak disertakan: { $conflict }.

series-columns = { $sheet } memerlukan kolom “waktu”, dan kolom untuk salah satu dari: { $known }.

world-bank-unreadable = Jawaban dari layanan Bank Dunia tidak dapat dibaca: “{ $start }”.
world-bank-refused = Layanan Bank Dunia menolak: { $cause }
world-bank-empty = Layanan Bank Dunia tidak memiliki survei untuk negara mana pun.
import-nested = { $file } adalah berkas zip di dalam zip lain, sehingga tidak dibuka. Ekstrak lebih dahulu.
