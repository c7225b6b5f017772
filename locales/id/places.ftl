# Model-translated from the English.

view-surveys = Survei
    .title = Apa temuan survei?
    .method = Setiap angka adalah [prevalensi](prevalence) pada balita. [Wasting](wasting) mencakup gizi buruk, seperti di semua
        tabel resmi. Data boleh tidak lengkap: satu survei [stunting](stunting) sudah cukup untuk proyeksi, dan setiap nilai pinjaman ditandai.
surveys-lead = Prevalensi { $output } di { $place } { $value } pada { $year }, tergolong { $class }.
surveys-unit = Persentase balita
surveys-source = Sumber dan keterbatasan
surveys-project = Lihat proyeksi
surveys-table = Daftar survei
    .about = Hapus centang agar survei tidak dipakai, atau ketik angka baru. Perubahan tersimpan dalam tautan.
surveys-fitted = Pakai
surveys-fit-year = Pakai survei { $year }
surveys-remove = Hapus survei { $year }
surveys-add = Tambah tahun
surveys-name = Nama wilayah
surveys-keep = Simpan di peramban ini
surveys-restore = Kembalikan angka bawaan
surveys-modelled-mark = hasil model
surveys-boundary-mark = batas baru
surveys-routine-mark = penimbangan rutin

view-compare = Bandingkan wilayah
    .title = Bagaimana perbandingan antarwilayah?
    .method = Setiap wilayah [dicocokkan](fit) dengan semua surveinya sendiri, dan angkanya sama dengan proyeksi
        wilayah itu sendiri. Provinsi dan kabupaten/kota dibandingkan dengan target nasional, dan wilayah lain dengan
        target global, kecuali Anda mengetik target sendiri. Setiap proyeksi bisa meleset beberapa [poin](points), jadi selisih peringkat yang kecil tidak banyak berarti.
        Selisih dihitung dari proyeksi ke target; peluang adalah kemungkinan survei tahun itu menemukan target tercapai.
compare-lead = { $met } dari { $count } wilayah akan mencapai target { $output } { $year }, jika { $future }.
compare-spread = Pada { $year }, { $output } berkisar dari { $low } di { $lowest } hingga { $high } di { $highest }.
compare-no-target = Tidak ada target resmi untuk tahun itu. Anda dapat mengetiknya sendiri.
compare-nothing = Tidak ada wilayah dalam kumpulan ini yang dapat diproyeksikan. Alasannya ada di tabel.
compare-table = Semua wilayah
compare-on-loan = { $value } (laju pinjaman)
compare-ranks = Peringkat dalam grafik, dari yang tertinggi
compare-shown = Persentase balita. Peringkat { $first }–{ $last } dari { $count }.

view-import = Tambah data
    .title = Pakai survei Anda sendiri
    .method = Tumbuh mencari wilayah, tahun, dan indikator pada judul kolom berbahasa Indonesia, Inggris, Spanyol, atau Prancis, dalam tabel memanjang atau melebar. Yang diambil
        adalah angka total, bukan subkelompok; survei didahulukan daripada estimasi model; dan Anda ditanya jika berkas bermakna ganda. Jumlah kasus diubah
        menjadi persentase dari balita yang diukur. Daftar per anak direkap menurut wilayah dan tahun, dan baris anak tidak disimpan. Templatnya berisi satu
        baris per survei, dengan angka dalam persen.
import-lead = Tabel stunting atau wasting apa pun dapat dipakai.
import-support = Persentase, rekap puskesmas, atau satu baris per anak. Unduhan dari Bank Dunia, UNICEF, WHO, DHS, Our World in Data, dan
    portal data terbuka Indonesia dapat langsung dibuka. Berkas tidak pernah keluar dari perangkat Anda.
import-files = Berkas Anda
import-drop = Letakkan berkas CSV, Excel, ods, atau zip di sini. Beberapa berkas akan digabung.
import-pick = Pilih berkas
import-paste = Atau tempel dari lembar kerja
import-pasted = Tabel tempelan
import-template = Unduh templat
import-limits = Hingga { $megabytes } MB dan { $rows } baris per berkas.
import-clear = Mulai lagi
import-reading = Membaca…
import-preview = Yang berhasil dibaca
import-found = { $places } wilayah, { $surveys } survei
import-use = Pakai survei ini
import-columns = Ubah cara membaca kolom
import-column-year = Tahun untuk “{ $column }”
import-ask-duplicates = Beberapa angka bertentangan. Pilih yang akan dipakai, atau lanjutkan tanpanya.
import-answer-fractions = Ini proporsi
import-answer-percent = Ini persentase
import-answer-counts = Ini jumlah balita
import-answer-included = Kasus berat sudah termasuk
import-answer-separate = Kasus berat terpisah
import-answer-first = Pakai yang pertama
import-answer-last = Pakai yang terakhir
import-answer-mean = Pakai reratanya
import-answer-skip = Lewati
import-default = Jika tabel tidak menyebutkannya:
    .year = Tahun
    .place = Wilayah
    .indicator = Indikator
    .unit = Angkanya berupa
    .percent = Persentase
    .counts = Jumlah balita
import-stored = Tersimpan di peramban ini
    .none = Wilayah yang Anda tambahkan disimpan di sini selama peramban mengizinkan.
    .lasting = Peramban akan menyimpan data ini sampai Anda menghapus data peramban.
    .may-go = Peramban dapat menghapus data ini. Safari menghapusnya jika situs ini tidak dibuka selama seminggu. Simpan CSV untuk data yang Anda perlukan.
import-places = { $count } wilayah
import-delete = Hapus
import-delete-sure = Hapus permanen
role-ignore = Abaikan
role-place = Wilayah
role-code = Kode wilayah
role-year = Tahun
role-indicator = Nama indikator
role-value = Nilai
role-subgroup = Subkelompok
role-status = Status
role-unit = Satuan
role-survey = Nama survei
role-boundary = Batas wilayah
role-measured = Balita diukur
role-class = Kategori lain
role-parent = Wilayah induk
role-haz = Z-score TB/U
role-whz = Z-score BB/TB
role-weight = Bobot sampel

world-bank = Semua negara
    .about = Mengambil survei dan jumlah balita terbaru dari Bank Dunia. Hanya tombol ini yang menghubungi situs lain.
    .load = Muat dari Bank Dunia
    .failed = Coba lagi nanti, atau unduh berkasnya lalu letakkan di atas.
world-bank-loaded = { $count } negara dimuat: temukan di pilihan Wilayah.{ $impossible ->
        [0] {""}
       *[other] {" "}Survei yang mustahil dan tidak disertakan: { $impossible }.
    }
