# Model-translated from the English.

view-project = Proyeksi
    .title = Ke mana arahnya?
    .method = Model memindahkan orang di antara beberapa [status](compartment) dengan [laju](rate) tertentu. Jika suatu wilayah memiliki
        survei [stunting](stunting) dan [wasting](wasting), sebuah kurva [dicocokkan](fit) dengan survei itu, dan laju model diatur mengikutinya. Prakiraan meneruskan
        kurva itu, dengan kecepatan di antara kecepatan wilayah itu dan dunia, dan telah diuji pada [survei yang disembunyikan](backtest). “Tanpa kemajuan lagi”
        menahannya di ujung kurva. Metode makalah menjalankan laju tetap dari survei terakhir. Pita berwarna adalah [rentang 95%](interval).
    .method-unsurveyed = Model memindahkan orang antar [kelompok](compartment) dengan [laju](rate) tertentu, mulai dari nilai awalnya.
        Setelah [dicocokkan](fit) dengan pengamatan Anda, pita berarsir adalah [rentang 95%](interval).
project-chance-0 = { $place } berpeluang sangat kecil untuk mencapai target { $output } { $target } pada { $year }.
project-chance-1 = { $place } berpeluang kecil untuk mencapai target { $output } { $target } pada { $year }.
project-chance-2 = { $place } berpeluang sekitar setengah untuk mencapai target { $output } { $target } pada { $year }.
project-chance-3 = { $place } berpeluang besar untuk mencapai target { $output } { $target } pada { $year }.
project-chance-4 = { $place } berpeluang sangat besar untuk mencapai target { $output } { $target } pada { $year }.
project-if-level = Tanpa kemajuan lagi, { $sentence }
project-heading = Di { $place }, { $output } mengarah ke sekitar { $value } pada { $year }.
project-staying = Tanpa kemajuan lagi, { $output } di { $place } sekitar { $value } pada { $year }.
project-constant = Dengan laju tetap dari makalah, { $output } di { $place } menjadi { $value } pada { $year }{ $ending }
    .met = , memenuhi target { $target }.
    .missed = , di atas target { $target }.
    .reversed = , tetapi itu membalik arah survei.
    .bound = , tetapi ada laju yang berhenti di batasnya.
project-from = Angka awalnya { $now } pada { $start }.
project-latest = Survei { $year } menemukan { $found }.
project-latest-routine = Penimbangan rutin { $year } mencatat { $found }.
project-province = Provinsinya, { $province }, { $value } pada { $year }.
project-latest-fitted = Survei { $year } menemukan { $found }; gabungan semua survei menunjukkan { $fitted }.
project-only-survey = Satu-satunya survei menemukan { $found } pada { $year }, sehingga kecepatan penurunannya dipinjam dari wilayah lain dan rentangnya lebar.
project-forecast = Prakiraan untuk { $year } adalah { $value }.
project-forecast-chance = Prakiraan untuk { $year } adalah { $value }, dan peluang mencapai target { $chance }.
project-level = Tanpa kemajuan lagi, angkanya { $value }.
project-plain = { $output }: dari { $now } pada { $start } menjadi { $value } pada { $year }.
project-changed = Ini sudah termasuk perubahan Anda.
project-seek = Bagaimana mencapai { $target } pada { $year }?
project-plan = Apa yang bisa dilakukan, dan berapa biayanya?
project-bands = Rentang 95% untuk { $year }: { $range }.
project-bands-coming = Menghitung rentang 95%…
project-other-csv = Simpan “{ $future }” sebagai CSV
invitation = { $output } belum pernah disurvei di { $place }.
    .how = Satu angka sudah cukup untuk membuat prakiraannya.
    .add = Tambahkan angka { $output }

view-seek = Capai target
    .title = Apa yang diperlukan?
    .method = Setiap [pengungkit](lever) diubah sendiri-sendiri, sekaligus sejak awal proyeksi, hingga garisnya tepat mencapai target. Peluangnya adalah
        peluang survei pada tahun itu menemukan target tercapai. Penurunan tahunan mengikuti [rerata laju penurunan tahunan](aarr) dari UNICEF.
        Penurunan yang cepat di masa lalu jarang bertahan, sehingga prakiraan lebih lambat daripada laju itu.
seek-fall = Agar { $output } turun ke { $target } pada { $year }, laju “{ $rate }” harus turun { $size }.
seek-rise = Agar { $output } turun ke { $target } pada { $year }, laju “{ $rate }” harus naik { $size }.
seek-already = Tidak perlu perubahan agar { $output } mencapai { $target } pada { $year }.
seek-none = Tidak ada satu pengungkit pun yang menurunkan { $output } ke { $target } pada { $year }. Yang terdekat adalah “{ $rate }”, dengan { $value }.
seek-chance-already = Peluang survei pada tahun itu menemukan target tercapai { $chance }.
seek-chance-even = Dengan itu peluangnya setengah; tanpa itu, peluangnya { $chance }.
seek-chance-without = Tanpa pengungkit, peluangnya { $chance }.
seek-required = Target ini memerlukan penurunan prevalensi { $rate } per tahun.
seek-current = Survei selama ini menunjukkan penurunan { $rate } per tahun.
seek-current-rise = Survei selama ini menunjukkan kenaikan { $rate } per tahun.
seek-otherwise = Di luar pengungkit itu, diasumsikan { $future }.
seek-levers = Setiap pengungkit sendiri
seek-reaches = Perubahan laju { $rate }
seek-cannot = Tidak cukup
seek-closest = Dengan { $size } pun masih { $value }
seek-try = Coba sebagai skenario
seek-preset =
    .National = { $output } { $target } pada { $year }
    .Global = { $output } { $target } pada { $year } (global)
seek-map = Dua pengungkit sekaligus
    .about = Garis menunjukkan { $output } pada { $year }.
seek-axis = Perubahan “{ $rate }”
seek-side = Mencapai { $target } pada { $year }
seek-prospects = Posisi setiap skenario

view-scenarios = Skenario
    .title = Apa yang akan diubah oleh sebuah program?
    .method = Skenario adalah sekumpulan [pengungkit](lever). Masing-masing mengubah satu laju sekian persen: sejak waktu mulainya, membesar secara bertahap, dan
        berhenti pada waktu berakhirnya jika ada. Pencegahan adalah perubahan negatif, dan penanganan positif. Selisih dinyatakan
        dalam [poin persentase](points), dan dalam jumlah anak jika jumlahnya diketahui.
scenarios-lead = “{ $scenario }” paling berdampak: { $output } menjadi { $value } pada { $year }, dibanding { $baseline } tanpa skenario itu.
scenarios-fewer = Itu berarti berkurang sekitar { $children } anak.
scenarios-none = Tambahkan skenario untuk melihat apa yang berubah.
scenarios-compared = Perbandingan skenario
scenarios-add = Tambah skenario
scenarios-add-lever = Tambah pengungkit
scenarios-remove = Hapus skenario
scenarios-name = Nama skenario
scenarios-new-name = Skenario { $number }
scenarios-full = Paling banyak { $limit } skenario. Hapus satu untuk menambah yang lain.
lever = Pengungkit
    .size = Perubahan laju (%)
    .start = Mulai
    .ramp = Bertahap ({ $unit })
    .end = Berakhir (opsional)
    .remove = Hapus pengungkit

view-control = Latihan kendali optimal
    .title = Soal kendali optimal dari buku teks, dengan biaya rekaan
    .method = Ini latihan untuk mahasiswa, bukan pedoman belanja. [Kendali optimal](control) mencari besar upaya, antara nol dan penuh, yang membuat jumlah kerugian dan biaya paling kecil. Caranya mengikuti
        prinsip Pontryagin, dengan sapuan maju dan mundur. Upaya menurun di akhir karena masa sesudahnya tidak dihitung.
control-lead = Dengan biaya rekaan, kendali optimal menurunkan jumlah kerugian dan biaya sebesar { $saving }.
control-lead-unsure = Pencarian tidak konvergen. Kendali terbaik yang ditemukan menurunkan jumlah kerugian dan biaya sebesar { $saving }.
control-averted = Sekitar { $cases } kasus baru dicegah hingga { $time }, dengan biaya ilustrasi ini.
control-averted-share = Sekitar { $cases } kasus baru per 100 anak dicegah hingga { $time }, dengan biaya ini.
control-shortened = Tidak ada kasus baru yang dicegah, tetapi lama sakit berkurang sekitar { $cases } tahun hingga { $time }, dengan biaya ilustrasi ini.
control-shortened-share = Tidak ada kasus baru yang dicegah, tetapi lama sakit berkurang sekitar { $cases } tahun per 100 anak hingga { $time }, dengan biaya ini.
control-costs = Biaya awal hanyalah ilustrasi. Masukkan biaya Anda sendiri, dalam satuan apa pun yang sama.
control-efforts = Upaya terbaik dari waktu ke waktu
    .about = Sebagai persentase dari upaya penuh
control-strategies = Perbandingan strategi
control-meanings = Arti setiap biaya
effort-prevention = Pencegahan
effort-treatment = Penanganan
effort-nutrition = Gizi

cohort-lead = Pada { $time }, { $poorest } anak termiskin mengalami stunting, dibanding { $richest } anak terkaya.
cohort-support = Pada seluruh { $children } anak simulasi angkanya { $all }. Ini bukan prakiraan: bandingkan kelompok dan skenario.
cohort-by-age = Stunting menurut umur
cohort-by-background = Stunting menurut status ekonomi dan jenis kelamin
cohort-groups-when = Pada { $time }, dengan galat simulasi 95%
cohort-differences = Perubahan oleh setiap skenario
    .about = Stunting pada bulan terakhir, untuk anak yang sama dengan nasib yang sama
cohort-lives = Perjalanan beberapa anak
    .about = Sebagian besar dipilih dari anak yang pernah stunting
cohort-age = Umur (bulan)
group-age_0_5 = 0–5 bulan
group-age_6_11 = 6–11 bulan
group-age_12_23 = 12–23 bulan
group-age_24_35 = 24–35 bulan
group-age_36_47 = 36–47 bulan
group-age_48_59 = 48–59 bulan
group-wealth_1 = Terkaya
group-wealth_2 = Menengah atas
group-wealth_3 = Menengah
group-wealth_4 = Menengah bawah
group-wealth_5 = Termiskin
group-girls = Perempuan
group-boys = Laki-laki
height-Normal = Tidak stunting
height-Moderate = Pendek
height-Severe = Sangat pendek
life-boy = Laki-laki
life-girl = Perempuan
life-birth-0 = cukup bulan
life-birth-1 = prematur
life-birth-2 = lahir kecil
life-birth-3 = kecil dan prematur
life-helped = Layanan
life-natural = Pertumbuhan alami

view-brief = Ringkasan
    .title = Ringkasan satu halaman
brief-print = Cetak
