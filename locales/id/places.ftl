# Model-translated from the English.

view-surveys = Survei
    .title = Bagaimana hasil surveinya?
    .method = Semua angka adalah [prevalensi](prevalence) pada balita. [Wasting](wasting) mencakup gizi kurang dan gizi buruk, seperti dalam semua
        tabel publikasi. Data tidak harus lengkap: satu survei [stunting](stunting) sudah cukup untuk proyeksi, dan setiap nilai pengganti diberi
        tanda.
surveys-lead = Prevalensi { $output } di { $place } pada { $year } sebesar { $value }, termasuk kategori { $class }.
surveys-unit = Persentase balita
surveys-source = Sumber dan keterbatasan
surveys-project = Lihat proyeksi
surveys-table = Daftar survei
    .about = Hapus centang agar survei tidak dipakai dalam kalibrasi, atau ketik tahun atau angka baru.
surveys-fitted = Pakai
surveys-fit-year = Pakai survei { $year }
surveys-remove = Hapus survei { $year }
surveys-add = Tambah tahun
surveys-name = Nama wilayah
surveys-keep = Simpan di browser ini
    .saved = Setiap perubahan langsung tersimpan di browser ini, dalam “{ $set }”.
    .unsaved = Angka ini belum disimpan, dan hanya ada dalam tautan.
    .differs = Angka ini berbeda dengan yang tersimpan di “{ $set }”.
    .outdated = Jawaban ini memakai survei yang berbeda dari yang tersimpan di “{ $set }”.
    .review = Lihat surveinya
    .these = Simpan angka ini
    .open = Tampilkan yang tersimpan
surveys-year-of = Tahun untuk survei { $year }
surveys-restore = Kembalikan data bawaan
surveys-modelled-mark = estimasi model
surveys-boundary-mark = batas wilayah baru
surveys-routine-mark = penimbangan rutin

view-compare = Bandingkan wilayah
    .title = Bagaimana perbandingan antarwilayah?
    .method = Model [dikalibrasi](fit) dengan seluruh data survei tiap wilayah, sehingga angkanya sama dengan halaman proyeksi wilayah itu. Provinsi
        dan kabupaten/kota dibandingkan dengan target nasional, wilayah lain dengan target global, kecuali Anda mengisi target sendiri. Proyeksi bisa
        meleset beberapa [poin persen](points), jadi perbedaan peringkat yang kecil tidak banyak berarti. Selisih adalah jarak proyeksi dari target.
        Peluang adalah kemungkinan hasil survei tahun itu memenuhi target. Dari 100 survei seperti itu, 95 diperkirakan berada dalam rentang yang
        ditampilkan. Jika dua rentang banyak bertumpang tindih, urutan kedua wilayah itu belum pasti.
compare-lead = Sebanyak { $met } dari { $count } wilayah akan mencapai { $target } jika { $future }.
compare-none = Tidak ada wilayah yang akan mencapai { $target } jika { $future }.
compare-by-progress = Wilayah diurutkan menurut kemajuannya, yaitu perubahan per tahun dalam survei sepuluh tahun terakhirnya.
compare-fastest = Survei di { $place } menunjukkan penurunan { $output } tercepat: { $points } poin per tahun.
compare-slowest-rise = Belum ada wilayah yang surveinya menunjukkan penurunan { $output }. Kenaikan terkecil ada di { $place }: { $points } poin per tahun.
compare-may-be-error = Perubahan itu bisa saja hanya akibat galat (ketidaktepatan) survei.
compare-bars = Grafik batang ini mengasumsikan { $future }.
    .ranges = Garis menunjukkan rentang 95%.
compare-search = Cari wilayah
compare-found = Ditemukan { $found } dari { $count } wilayah.
compare-in-province = { $province }: { $answer }
compare-listed = Tabel ini memuat { $count } baris.
compare-direction = arah
    .falling = ↓ turun
    .rising = ↑ naik
    .unclear = belum jelas
    .one-survey = satu survei
    .about = Arah dinilai dari survei sepuluh tahun terakhir, atau dua survei terakhir. “Belum jelas” berarti perubahannya bisa saja akibat galat
        (ketidaktepatan) survei.
compare-cautions = * Catatan untuk wilayah yang bertanda
compare-spread = Pada { $year }, { $output } berkisar dari { $low } di { $lowest } hingga { $high } di { $highest }.
    .alone = Pada { $year }, { $output } di { $lowest } sebesar { $low }.
compare-no-target = Tidak ada target resmi untuk tahun itu. Anda dapat mengisi target sendiri.
compare-nothing = Tidak ada wilayah dalam daftar ini yang dapat diproyeksikan. Lihat alasannya di tabel.
compare-table = Semua wilayah
compare-on-loan = { $value } (laju pengganti)
compare-ranks = Peringkat dalam grafik
compare-shown = Persentase balita. Peringkat { $first }–{ $last } dari { $count }.

view-import = Tambah wilayah
    .title = Bagaimana dengan wilayah saya?
    .method = Tumbuh mengenali wilayah, tahun, dan indikator dari judul kolom berbahasa Indonesia, Inggris, Spanyol, atau Prancis, baik tabelnya
        disusun ke bawah maupun ke samping. Yang diambil adalah angka total, bukan subkelompok, dan hasil survei diutamakan daripada estimasi model.
        Jika isi file dapat ditafsirkan dua cara, Anda diminta memilih. Jumlah kasus diubah menjadi persentase dari balita yang diukur. Dari data
        individu, Tumbuh menghitung z-score dan prevalensi, lalu memeriksa kualitas pengukurannya. Data tiap anak tidak disimpan. Template berisi satu
        baris per survei, dengan angka dalam persen.
import-lead = Satu hasil survei sudah cukup untuk membuat prediksi.
import-support = Ketik angkanya, impor tinggi dan berat badan balita, atau impor tabel stunting atau wasting apa pun. Data hanya diolah di perangkat Anda.
import-type = Ketik beberapa angka
    .about = Cukup nama wilayah, lalu tahun dan prevalensi dari setiap survei.
    .start = Isi hasil survei
import-files = Atau impor tabel
    .about = Data dapat berupa persentase, rekap puskesmas, atau data individu balita. Unduhan dari Bank Dunia, UNICEF, WHO, DHS, Our World in Data,
        dan portal data terbuka Indonesia dapat langsung dibuka.
import-drop = Seret file CSV, Excel, ods, atau zip ke sini. Jika lebih dari satu, datanya digabung.
import-pick = Pilih file
import-paste = Atau salin-tempel dari spreadsheet
import-pasted = Data salin-tempel
import-template = Unduh template
import-clear = Ulangi dari awal
import-reading = Membaca…
import-preview = Data yang terbaca
import-limits = Maksimal { $megabytes } MB per file, dan { $values } nilai untuk semua file.
import-stored = Tersimpan di browser ini
    .places = Buka atau hapus satu wilayah
    .none = Wilayah yang Anda tambahkan akan tersimpan di sini selama tidak dihapus oleh browser.
    .lasting = Data ini tetap tersimpan sampai Anda menghapus data browser.
    .may-go = Data ini bisa dihapus oleh browser. Safari, misalnya, menghapusnya jika situs ini tidak dibuka selama seminggu. Simpan data penting
        sebagai CSV.
import-places = { $count } wilayah
import-delete = Hapus
    .question = Hapus “{ $name }” dari browser ini?
    .keep = Jangan hapus
import-delete-sure = Ya, hapus
role-code = Kode wilayah
role-year = Tahun
role-measured = Balita diukur

world-bank = Semua negara
    .about = Ambil data survei dan jumlah balita terbaru dari Bank Dunia. Tumbuh hanya terhubung ke situs tersebut, dan hanya jika Anda memintanya.
    .load = Ambil data Bank Dunia
    .failed = Coba lagi nanti, atau unduh filenya lalu seret ke kotak di atas.
    .offer = Bank Dunia mungkin memiliki datanya. Tumbuh dapat mengambil data semua negara dari situs tersebut, lalu membuka negara ini. Prosesnya bisa beberapa menit.
    .later = Coba lagi nanti, atau ketik hasil surveinya.
    .open = Buka data Bank Dunia
    .lacks = Data yang diambil dari Bank Dunia tidak memuat survei negara ini.
world-bank-loaded = { $count } negara berhasil dimuat. Pilih melalui menu Wilayah.{ $impossible ->
        [0] {""}
       *[other] {" "}Data survei tidak valid yang dilewati: { $impossible }.
    }

indicator-stunting = Stunting
indicator-wasting = Wasting
indicator-severe_wasting = Gizi buruk
indicator-overweight = Gizi lebih
indicator-low_birth_weight = BBLR
import-too-large = { $file } melebihi batas { $limit } MB.
import-too-large-unpacked = Setelah { $file } diekstrak, total ukuran impor melebihi batas { $limit } MB.
world-bank-unreadable = Respons dari layanan Bank Dunia tidak dapat dibaca: “{ $start }”.
world-bank-refused = Permintaan ditolak oleh layanan Bank Dunia: { $cause }.
world-bank-unreachable = Layanan Bank Dunia tidak dapat dihubungi ({ $cause }).
world-bank-empty = Layanan Bank Dunia tidak memuat data survei negara mana pun.
world-bank-retrying = { $cause } Mencoba lagi dalam { $seconds } detik.
world-bank-without = Data { $series } tidak diperoleh dari Bank Dunia, sehingga kosong untuk semua negara. { $cause }
world-bank-population = jumlah balita
world-bank-mortality = angka kematian anak
world-bank-impossible = Data survei yang tidak valid ({ $count }) tidak disertakan.
world-bank-address = “{ $address }” bukan alamat web. Alamat harus diawali https:// atau http://.
world-bank-and-files = --world-bank tidak dapat dipakai bersama file.

compare-poor = Angka terakhir sebagian wilayah ({ $count }) berasal dari pengukuran yang buruk, sehingga peringkatnya tidak dapat dipercaya: { $places }.
surveys-poor = Angka terakhir berasal dari pengukuran yang tidak lolos pemeriksaan kualitas. Angka itu, dan prediksi ini, bisa jauh dari keadaan sebenarnya.
    .mark = pengukuran buruk
surveys-tiny = Jumlah balita pada angka terakhir kurang dari { $count }, sehingga angka itu dan prediksi ini hanya perkiraan yang sangat kasar.
measure-start = Atau mulai dari tinggi dan berat badan
    .about = Impor data individu balita, misalnya dari e-PPGBM, register posyandu, atau survei. Tumbuh menghitung z-score WHO dan prevalensinya, lalu memeriksa kualitas pengukurannya. Untuk menggabungkan beberapa file, pilih semuanya sekaligus.
    .pick = Pilih file data balita
    .example = Coba contoh rekaan
    .example-file = contoh-rekaan.csv
    .template = Unduh template data balita
measure-private = Data anak tidak keluar dari perangkat Anda dan tidak disimpan.
