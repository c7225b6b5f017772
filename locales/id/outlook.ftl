# Model-translated from the English.

view-project = Proyeksi
    .title = Bagaimana tren ke depan?
    .method = Model menghitung perpindahan orang dari satu [kelompok](compartment) ke kelompok lain dengan [laju](rate) tertentu. Jika wilayah
        memiliki data survei [stunting](stunting) dan [wasting](wasting), kurva [dikalibrasi](fit) dengan data itu, lalu laju model disesuaikan dengan
        kurva. Prediksi melanjutkan kurva dengan kecepatan di antara tren wilayah dan tren dunia, dan telah divalidasi dengan [data uji](backtest).
        Pada pilihan “Tanpa perbaikan lagi”, prevalensi bertahan di angka terakhir kurva. Metode artikel rujukan memakai laju tetap sejak survei
        terakhir. Area berwarna menunjukkan [rentang ketidakpastian 95%](interval).
    .method-unsurveyed = Mulai dari nilai awal, model menghitung perpindahan orang dari satu [kelompok](compartment) ke kelompok lain dengan [laju](rate)
        tertentu. Nilainya sudah ditetapkan, sehingga [rentang ketidakpastian 95%](interval) baru muncul jika lajunya [dikalibrasi](fit) dengan data
        pengamatan.
    .method-simulated = Setiap anak dalam [kohort](cohort) diikuti dari bulan ke bulan. Siapa yang mengalami [stunting](stunting) dan siapa yang
        pulih ditentukan secara acak menurut risikonya. Model ini tidak memakai data wilayah. Area berwarna menunjukkan galat simulasi, yang mengecil
        jika jumlah anak ditambah.
project-chance-0 = { $place } berpeluang sangat kecil mencapai { $target }.
project-chance-1 = { $place } berpeluang kecil mencapai { $target }.
project-chance-2 = { $place } berpeluang sekitar 50:50 untuk mencapai { $target }.
project-chance-3 = { $place } berpeluang besar mencapai { $target }.
project-chance-4 = { $place } berpeluang sangat besar mencapai { $target }.
project-if-level = Jika tidak ada perbaikan lagi, { $sentence }
project-if-right = Jika angka terakhir benar, { $sentence }
project-if-old = Hanya berdasarkan survei lama, { $sentence }
target-phrase = target { $output } { $target } pada { $year }
    .national = target nasional { $output } { $target } pada { $year }
    .typed = target { $output } Anda, yaitu { $target } pada { $year }
    .each = target { $output } { $year } masing-masing
own-target = Pakai target daerah sendiri
    .year = Isi tahun antara { $first } dan { $last }.
    .reset = Pakai target resmi
    .beyond = Target Anda untuk { $year }, sedangkan proyeksi ini berakhir pada { $end }. Untuk melihat apakah target tercapai, perpanjang proyeksi di “Pengaturan lainnya”.
project-heading = Prevalensi { $output } di { $place } diprediksi sekitar { $value } pada { $year }.
project-staying = Jika tidak ada perbaikan lagi, prevalensi { $output } di { $place } sekitar { $value } pada { $year }.
project-constant = Dengan laju tetap seperti dalam artikel rujukan, prevalensi { $output } di { $place } menjadi { $value } pada { $year }{ $ending }
    .met = , sehingga target { $target } tercapai.
    .missed = , masih di atas target { $target }.
    .reversed = , tetapi arahnya berlawanan dengan tren survei.
    .bound = , tetapi ada laju hasil kalibrasi yang mencapai batasnya.
project-from = Angka awalnya { $now } pada { $start }.
project-latest = Hasil survei { $year } sebesar { $found }.
project-latest-routine = Hasil penimbangan rutin { $year } sebesar { $found }.
project-only-survey = Hanya ada satu survei ({ $found } pada { $year }), sehingga laju penurunannya mengacu pada wilayah lain.
project-forecast = Prediksi tahun { $year } sebesar { $value }.
project-level = Jika tidak ada perbaikan lagi, prevalensi { $output } tetap sekitar { $value }.
project-plain = { $output }: dari { $now } { $start } menjadi { $value } { $year }.
project-changed = Ini hasil simulasi dengan nilai yang diubah.
project-seek = Bagaimana mencapai { $target } pada { $year }?
project-plan = Apa yang bisa dilakukan, dan berapa biayanya?
project-bands = Rentang 95% pada { $year }: { $range }, dengan nilai tengah { $value }.
project-odds = Peluang mencapai target adalah { $chance }.
project-bands-coming = Menghitung rentang 95%…
project-other-csv = Simpan “{ $future }” sebagai CSV
project-settings = Pengaturan lainnya
invitation = { $output }: Tumbuh belum memiliki data untuk { $place }.
    .how = Satu angka sudah cukup untuk membuat prediksi.
    .add = Tambah data { $output }

view-seek = Capai target
    .title = Apa yang diperlukan agar target tercapai?
    .method = Setiap [faktor pengungkit](lever) diubah satu per satu, langsung penuh sejak awal proyeksi, sampai garis proyeksi tepat mencapai target.
        Peluang adalah kemungkinan hasil survei pada tahun itu memenuhi target. Penurunan per tahun dihitung sebagai [rata-rata laju penurunan tahunan](aarr)
        menurut UNICEF. Penurunan yang cepat jarang bertahan lama, sehingga penurunan dalam prediksi lebih lambat daripada tren itu.
    .method-unsurveyed = Setiap [faktor pengungkit](lever) diubah satu per satu, langsung penuh sejak awal proyeksi, sampai garis proyeksi tepat
        mencapai target.
seek-fall = Agar { $output } turun menjadi { $target } pada { $year }, “{ $rate }” harus turun { $size }.
seek-rise = Agar { $output } turun menjadi { $target } pada { $year }, “{ $rate }” harus naik { $size }.
seek-already = Tanpa perubahan pun, target { $output } { $target } pada { $year } tercapai.
seek-none = Satu faktor saja tidak cukup untuk menurunkan { $output } menjadi { $target } pada { $year }. Yang paling mendekati adalah “{ $rate }”,
    dengan hasil { $value }.
seek-chance-already = Peluang hasil survei tahun itu memenuhi target adalah { $chance }.
seek-chance-even = Dengan perubahan ini, peluang tercapainya target adalah 50:50. Tanpa perubahan, peluangnya { $chance }.
seek-chance-without = Tanpa perubahan, peluang tercapainya target adalah { $chance }.
seek-required = Untuk mencapai target, prevalensi harus turun { $rate } per tahun.
seek-current = Survei selama ini menunjukkan penurunan { $rate } per tahun.
seek-current-rise = Survei selama ini menunjukkan kenaikan { $rate } per tahun.
seek-otherwise = Di luar perubahan itu, diasumsikan { $future }.
    .what-if = Perubahan ini merupakan tambahan pada simulasi Anda.
seek-levers = Jika hanya satu faktor diubah
seek-reaches = Perubahan “{ $rate }”
seek-cannot = Tidak cukup
seek-closest = Diubah { $size } pun, hasilnya masih { $value }
seek-try = Coba sebagai skenario
seek-preset =
    .National = { $output } { $target } pada { $year }
    .Global = { $output } { $target } pada { $year } (global)
seek-map = Jika dua faktor diubah sekaligus
    .about = Garis menunjukkan { $output } { $when }.
seek-axis = Perubahan “{ $rate }”
seek-side = Mencapai { $target } pada { $year }
seek-prospects = Capaian setiap skenario

view-scenarios = Skenario
    .title = Apa dampaknya jika laju berubah?
    .method = Skenario terdiri atas beberapa [faktor pengungkit](lever). Setiap faktor menurunkan atau menaikkan satu laju sekian persen. Perubahannya
        berlaku sejak waktu mulai, dan bertambah sampai penuh selama masa transisi. Jika waktu berakhir diisi, perubahan berhenti saat itu. Selisih
        prevalensi dinyatakan dalam [poin persen](points), juga dalam jumlah anak jika datanya ada.
scenarios-lead = “{ $scenario }” paling berdampak: { $output } menjadi { $value } { $when }, dibanding { $baseline } tanpa skenario itu.
    .only = Dengan “{ $scenario }”, { $output } menjadi { $value } { $when }, dibanding { $baseline } tanpa skenario itu.
    .same = “{ $scenario }” hampir tidak berdampak: { $output } tetap { $value } { $when }.
    .all-same = Tidak ada skenario yang banyak membantu: { $output } tetap { $value } { $when }.
scenarios-fewer = Artinya, anak yang mengalaminya berkurang sekitar { $children }.
scenarios-none = Tambahkan skenario untuk melihat dampaknya.
scenarios-bands = Sumber ketidakpastian semua garis sebagian besar sama, sehingga selisih antargaris lebih pasti daripada angka tiap garis.
scenarios-compared = Perbandingan skenario
scenarios-add = Tambah skenario
scenarios-add-lever = Tambah faktor
scenarios-remove = Hapus skenario
scenarios-name = Nama skenario
scenarios-new-name = Skenario { $number }
scenarios-full = Maksimal { $limit } skenario. Hapus salah satu sebelum menambah yang baru.
scenarios-papers = Selama Anda belum menambah skenario, grafik menampilkan skenario penanganan dari artikel rujukan.
    .edit = Ubah skenario artikel rujukan
    .add = Tambah skenario artikel rujukan
scenarios-examples = Selama Anda belum menambah skenario, grafik menampilkan contoh dari model ini.
    .edit = Ubah contoh skenario
    .add = Tambah contoh skenario
lever = Faktor pengungkit
    .size = Berubah sebesar (%)
    .start = Mulai
    .ramp = Masa transisi ({ $unit })
    .end = Berakhir (opsional)
    .remove = Hapus faktor
    .cut = Turun sebesar (%)
    .raise = Naik sebesar (%)
    .below-zero = Penurunan tidak dapat melebihi 100%.

view-control = Latihan kontrol optimal
    .title = Contoh soal kontrol optimal, dengan biaya fiktif
    .method = Ini latihan untuk mahasiswa, bukan pedoman penganggaran. [Kontrol optimal](control) mencari tingkat intervensi, dari nol sampai penuh,
        yang meminimalkan total kerugian dan biaya. Perhitungannya memakai prinsip Pontryagin dengan metode forward-backward sweep. Intervensi menurun
        di akhir periode karena dampak sesudahnya tidak dihitung.
control-lead = Dengan biaya fiktif, kontrol optimal menurunkan total kerugian dan biaya sebesar { $saving }.
control-lead-unsure = Perhitungan tidak konvergen. Hasil terbaik yang diperoleh menurunkan total kerugian dan biaya sebesar { $saving }.
control-averted = Dengan contoh biaya ini, sekitar { $cases } kasus baru dapat dicegah hingga { $time }.
control-averted-share = Dengan biaya ini, sekitar { $cases } kasus baru per 100 anak dapat dicegah hingga { $time }.
control-shortened = Dengan contoh biaya ini, kasus baru tidak berkurang, tetapi total lama sakit hingga { $time } berkurang sekitar { $cases } tahun.
control-shortened-share = Dengan biaya ini, kasus baru tidak berkurang, tetapi lama sakit hingga { $time } berkurang sekitar { $cases } tahun per 100
    anak.
control-costs = Biaya yang terisi hanya contoh. Ganti dengan angka Anda; satuannya bebas asalkan seragam.
control-efforts = Intervensi optimal dari waktu ke waktu
    .about = Persentase dari intervensi penuh
control-strategies = Perbandingan strategi
control-meanings = Keterangan biaya
effort-prevention = Pencegahan
effort-treatment = Penanganan
effort-nutrition = Intervensi gizi

cohort-lead = Pada { $time }, prevalensi stunting { $poorest } pada kelompok ekonomi terbawah dan { $richest } pada kelompok teratas.
cohort-support = Dari seluruh { $children } anak dalam simulasi, prevalensinya { $all }. Ini bukan prediksi; gunakan untuk membandingkan kelompok dan
    skenario.
cohort-by-age = Stunting menurut umur
cohort-by-background = Stunting menurut status ekonomi
cohort-groups-when = Pada { $time }, dengan rentang galat simulasi 95%
cohort-months = Stunting menurut umur dalam bulan
    .about = Pada tahun terakhir simulasi
    .ever = Pernah stunting
    .by-five = Hingga umur lima tahun, { $share } anak pernah mengalami stunting.
cohort-differences = Dampak setiap skenario
    .about = Stunting pada bulan terakhir, dengan anak dan kejadian acak yang sama
cohort-lives = Contoh riwayat anak
    .about = Sebagian besar dipilih dari anak yang pernah stunting
cohort-age = Umur (bulan)
group-age_0_5 = 0–5 bulan
group-age_6_11 = 6–11 bulan
group-age_12_23 = 12–23 bulan
group-age_24_35 = 24–35 bulan
group-age_36_47 = 36–47 bulan
group-age_48_59 = 48–59 bulan
group-wealth_1 = Teratas
group-wealth_2 = Menengah atas
group-wealth_3 = Menengah
group-wealth_4 = Menengah bawah
group-wealth_5 = Terbawah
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
life-treatment =
    .Education = Edukasi PMBA
    .Food = Edukasi disertai PMT
    .Zinc = Zink
column-treatment = Paket layanan
life-helped = Layanan
life-natural = Pertumbuhan alami

view-brief = Ringkasan
    .title = Ringkasan satu halaman
brief-print = Cetak
