# Model-translated from the English.

view-settings = Pengaturan Anda
    .title = Apa saja yang Anda atur?
settings-lead = { $count ->
        [0] Semua pengaturan masih bawaan.
       *[other] Kajian ini memiliki { $count } pengaturan sendiri.
    }
    .about = Pengaturan Anda tersimpan dalam tautan. Jika suatu pengaturan memengaruhi halaman, pengaturan itu tampil di kolom isian atau di atas
        jawaban.
settings-in-force = Pengaturan yang memengaruhi jawaban ini
settings-affects = Memengaruhi: { $views }.
    .none = Saat ini tidak memengaruhi halaman mana pun.
settings-reset = Atur ulang
undo = Urungkan
removed = Dihapus: { $name }.
left-behind = Simulasi untuk { $place } tidak diterapkan pada wilayah ini.
    .surveys = Survei { $place } tidak tersimpan karena hanya ada dalam tautan.

setting =
    .edition = Edisi data survei bawaan
    .skip = Survei yang tidak dipakai
    .usual-trend = Penurunan tahunan yang lazim
    .fit = Laju yang dikalibrasi
    .times = Waktu yang dilaporkan
    .at = Waktu hasil dibaca
    .lever = Faktor pengungkit
    .axes = Sumbu peta
    .title = Judul
    .note = Catatan
    .own-fit = Kalibrasi tiap wilayah dengan semua surveinya
    .held = Diatur oleh Anda
    .future = Simulasi
    .guess = Nilai awal pencarian
    .range = Rentang
    .most = Cakupan tertinggi
    .exclude = Dikecualikan
    .weight = Bobot wasting
    .cautious = Konservatif
    .today = Cakupan saat ini
    .price = Biaya satuan
    .lock = Cakupan yang dikunci
    .effect = Efek
    .survey = Survei
    .edited = hasil edit, bukan data bawaan
    .programmes = { $count } program
    .values = { $count } nilai
    .lives = Kolom jumlah nyawa
    .floor = Jatah minimal tiap wilayah
setting-of =
    .outputs = Indikator
    .threshold = Nilai ambang
values-fitted = Dikalibrasi dengan data Anda
    .from = { $values }, lalu dikalibrasi
values-changed = Diubah dengan penggeser

input =
    .window = Tahun kalibrasi
    .time = Waktu pengamatan
    .view = Halaman
    .files = File
    .figures = Angka dalam file
    .format = Format
    .link = Tautan
    .study-file = File kajian
input-lever =
    .change = Besar perubahan
    .start = Awal perubahan
    .ramp = Lama kenaikan bertahap
    .end = Akhir perubahan

error =
    .type-a-whole-number = “{ $text }” bukan bilangan bulat.
    .not-a-percentage = Isian ini bukan persentase. Ketik angkanya saja, tanpa tanda %.
    .empty-window = Tidak ada survei untuk kalibrasi pada rentang tahun ini.
    .ramp-too-long = Ketik berapa lama sampai perubahan berlaku penuh, dari 0 sampai { $most }.
    .split-number = { $sheet }, baris { $line } memiliki sel lebih banyak daripada judul kolom. Koma di dalam angka mungkin memecahnya: hapus koma itu, atau pisahkan sel dengan tab.
    .type-a-number = “{ $text }” bukan angka. Ketik angka, misalnya 12,5.
    .type-an-amount = “{ $text }” bukan angka. Ketik angka, misalnya 850.000 atau 150 miliar.
    .not-a-number = { $name } harus berupa angka, tetapi isinya “{ $value }”.
    .out-of-range = { $name } harus di antara { $low } dan { $high }{ $unit }, tetapi nilainya { $value }{ $unit }.
    .too-low = { $name } minimal { $low }{ $unit }, tetapi nilainya { $value }{ $unit }.
    .range-backwards = Batas bawah { $name }, yaitu { $low }{ $unit }, melebihi batas atasnya, { $high }{ $unit }.
    .too-many = { $name }: batasnya { $limit }, sedangkan jumlahnya akan menjadi { $size }.
    .too-many-characters = { $name } paling banyak { $limit } karakter, tetapi isinya { $size } karakter.
    .too-many-bytes = { $name } paling besar { $limit } byte, tetapi ukurannya { $size } byte.
    .needs-a-rate = Jumlah ini dalam rupiah, sedangkan uang di sini dalam { $currency }. Atur dulu mata uang ke Rp beserta kursnya.
    .outside-the-projection = Ketik angka dari { $first } sampai { $last }, yaitu awal dan akhir proyeksi.
    .year-to-come = Tahun { $year } belum tiba. Survei paling baru adalah tahun { $now }.
    .year-taken = Survei tahun { $year } sudah ada.
    .last-rate = Minimal satu laju harus dikalibrasi. Centang laju lain sebelum menghapus centang ini.
    .last-survey = Minimal satu survei harus tetap dicentang.
    .other-area = Survei ini mencakup wilayah sebelum pemekaran, sehingga tidak dapat dipakai bersama survei sesudahnya.
read-as = Dibaca sebagai { $number }.
    .other = Maksud saya { $number }
series-read-as = “{ $text }” dibaca sebagai { $read }, bukan { $other }. Angka lain yang serupa dibaca dengan cara yang sama.
year-alone = Tahun target resmi sudah ditetapkan. Untuk memakai tahun lain, isi juga nilai targetnya.
import-years-to-come = Survei tidak mungkin berasal dari tahun yang belum tiba, sehingga tahun berikut tidak dipakai: { $years }.
