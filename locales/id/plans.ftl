# Model-translated from the English.

view-plan = Program
    .title = Apa yang bisa dilakukan, dan berapa biayanya?
    .method = Setiap program menurunkan [prevalensi](prevalence) sesuai hasil penelitian intervensi, pada sasaran yang terjangkau oleh tambahan [cakupan](coverage). [Laju](rate)
        dalam model lalu disesuaikan agar angka itu tercapai dalam beberapa tahun. Prediksi sudah memperhitungkan kenaikan cakupan selama ini. Karena
        itu, rencana ditambah tren prediksi adalah perkiraan optimistis, sedangkan rencana tanpa perbaikan lain adalah perkiraan konservatif.
        Penurunan dinyatakan dalam [poin persen](points), dengan [rentang 95%](interval) dari interval kepercayaan penelitian.
plan-lead = Rencana ini menurunkan { $output } { $points } poin persen dalam jangka panjang, dengan biaya sekitar { $cost }.
    .package = Paket lengkap menurunkan { $output } { $points } poin persen dalam jangka panjang, dengan biaya sekitar { $cost }.
    .treatment = Rencana ini menangani sekitar { $cases } kasus wasting per tahun, dengan biaya sekitar { $cost }. Tujuannya mencegah kematian, bukan
        menurunkan stunting.
plan-yearly = { $cost } per tahun
    .nominal = { $cost } per tahun untuk 1.000 balita
plan-treated = Kasus ditangani per tahun
plan-verdict =
    .already = Target { $target } tercapai meski tanpa rencana ini.
    .met = Target { $target } tercapai meski tanpa perbaikan lain.
    .with-progress = Target { $target } hanya tercapai jika perbaikan lain berlanjut.
    .without-worsening = Target { $target } hanya tercapai jika kondisi tidak terus memburuk.
    .missed = Target { $target } tetap belum tercapai.
plan-goal = { $target } pada { $year }
    .national = nasional { $target } pada { $year }
plan-basis = prediksi
    .what-if = simulasi Anda
plan-between = Jika program mulai { $start }, { $output } pada { $year } menjadi { $level } tanpa perbaikan lain, atau { $forecast } jika tren
    { $basis } berlanjut.
plan-alone = Jika program mulai { $start }, { $output } pada { $year } menjadi { $value }, dibanding { $baseline } tanpa program.
plan-chance = Menurut { $basis }, peluang target tercapai menjadi { $with }, dari { $without } tanpa rencana.
    .same = Menurut { $basis }, peluang target tercapai tidak berubah, yaitu { $with }.
plan-nothing = Tanpa rencana, { $output } pada { $year } sebesar { $level } jika tidak ada perbaikan lain, atau { $forecast } menurut { $basis }.
    .alone = Tanpa rencana, { $output } pada { $year } sebesar { $value }.
plan-empty = Rencana Anda masih kosong. Atur cakupan program, atau mulai dari paket lengkap.
plan-points = { $output } turun (poin persen)
plan-spared =
    .stunting = Balita terhindar dari stunting
    .wasting = Balita terhindar dari wasting
plan-cost = Biaya per tahun
plan-per-case = { $label }, di luar tata laksana
    .stunting = Biaya per kasus dicegah
    .wasting = Biaya per episode dicegah
plan-range = 95%: { $range }
    .unbounded = Menurut penelitian, bisa saja tidak berdampak
plan-for-children = Untuk { $children } balita
plan-budget =
    .spent = { $budget } terpakai seluruhnya
    .left = Sisa { $sum } dari { $budget }
    .over = Melebihi anggaran { $budget } sebesar { $sum }
plan-course =
    .what-if-alone = Dengan rencana dan simulasi Anda, tanpa perbaikan lain
    .level = Rencana, tanpa perbaikan lain
    .forecast = Rencana + tren { $basis }
    .between = Di antara keduanya
plan-without =
    .what-if-alone = Tanpa rencana, dengan simulasi Anda, tanpa perbaikan lain
    .level = Tanpa rencana dan perbaikan lain
    .forecast = Tren { $basis } tanpa rencana
plan-caption = Rentang 95% pada { $year }, dari ketidakpastian efek saja: { $level } tanpa perbaikan lain, dan { $forecast } dengan tren { $basis }.
    Ketidakpastian prediksinya sendiri jauh lebih besar.
    .alone = Rentang 95% pada { $year }, dari ketidakpastian efek saja: { $range }.
plan-how = Tentukan target cakupan setiap program, dalam persen sasaran.
plan-package = Paket lengkap
plan-clear = Kosongkan
plan-to-budget = Alokasikan anggaran
plan-yield = { $output } turun { $points } poin · { $cost } per tahun
    .treats = { $cases } kasus ditangani · { $cost } per tahun
    .cost = { $cost } per tahun
    .at = Jika cakupan { $coverage }%: { $text }
plan-tally = Total: { $text }
plan-table = Rincian per program
    .about = Penurunan (poin persen) berlaku jangka panjang tanpa perbaikan lain, disertai rentang 95%. Tiap program dihitung terpisah; gabungannya
        lebih kecil jika sasarannya sama. Balita yang terhindar dihitung pada satu waktu, kasus yang dicegah dihitung per tahun.
plan-together = Gabungan
plan-saves-lives = Mencegah kematian
plan-to-scenario = Jadikan skenario
    .name = Rencana { $number }
plan-target = Target
plan-assumptions = Mata uang, jumlah balita, dan jadwal
plan-ask-population = Berapa jumlah balita di { $place }? Jika belum diisi, perhitungan memakai 1.000 balita.
plan-start = Tahun mulai
    .all = Tahun mulai program
plan-ramp = Lama perluasan (tahun)
plan-lasting = Pertambahan tinggi badan baduta bertahan sampai umur lima tahun
plan-currency = Mata uang
    .rate = Kurs per dolar AS
plan-own = Program tambahan
    .add = Tambah program lain
    .name = Nama
    .ages = Sasaran
    .group = Kelompok keluarga
    .fall = { $indicator } turun (%)
    .about = Isi penurunan pada sasaran yang terlayani. Contoh: stunting dari 20% menjadi 18% berarti turun 10%. Interval kepercayaan dapat diisi
        nanti.
    .submit = Tambah program
    .added = “{ $name }” sudah ditambahkan. Silakan atur cakupannya.
    .remove = Hapus program ini
    .full = Maksimal { $limit } program tambahan. Hapus salah satu sebelum menambah yang baru.
plan-brief = Rencana program gizi: { $place }
plan-sources = Efek: { $effects }. Biaya satuan: { $prices }.

view-budget = Anggaran
    .title = Bagaimana alokasi anggaran yang terbaik?
    .method = Semua kombinasi intervensi yang berpeluang menjadi terbaik dihitung, sehingga anggaran yang sama selalu menghasilkan rencana yang sama.
        Kombinasi terbaik adalah yang penurunan jangka panjangnya paling besar, dalam [poin persen](points). Jika anggaran dikosongkan, Tumbuh mencari
        anggaran minimal agar garis proyeksi mencapai target tepat waktu, dengan peluang sekitar 50:50. Biaya satuan, efek, dan [cakupan](coverage)
        saat ini diambil dari halaman Program.
budget-lead = Dengan { $budget }, kombinasi intervensi terbaik menurunkan { $gains } dalam jangka panjang.
    .cautious = Dengan { $budget }, kombinasi intervensi yang konservatif menurunkan { $gains } dalam jangka panjang.
    .gain = { $output } { $points } poin persen
    .both = { $first } dan { $second }
budget-too-small = Anggaran { $budget } per tahun tidak cukup untuk menaikkan cakupan program apa pun di wilayah ini.
budget-nothing-to-buy = Anggaran { $budget } tidak dapat dialokasikan: tidak ada program bermanfaat yang cakupannya boleh dinaikkan.
budget-unspent = Hanya { $cost } yang terpakai. Dengan batas cakupan yang ada, tambahan dana tidak menambah dampak.
budget-target = Untuk menurunkan { $output } menjadi { $target } pada { $year }, diperlukan sekitar { $cost }.
    .already = Target { $output } { $target } pada { $year } tercapai tanpa tambahan anggaran.
    .missed = Berapa pun anggarannya, target { $output } { $target } pada { $year } tidak tercapai. Hasil terdekat { $value }, dengan biaya { $cost }.
    .nothing = Berapa pun anggarannya, target { $output } { $target } pada { $year } tidak tercapai: dengan batasan Anda, belum ada program yang
        berdampak pada tahun itu.
budget-assumes =
    .level = Asumsinya, tidak ada perbaikan lain.
    .forecast = Asumsinya, perbaikan lain berlanjut sesuai { $basis }.
    .cautious = Perhitungan ini memakai batas efek terkecil, sedangkan angka di bawah memakai estimasi penelitian.
budget-cheaper = Sebagian besar dampak dapat dicapai dengan biaya jauh lebih kecil: { $cost } sudah menghasilkan { $part } dampaknya.
budget-title = Anggaran Anda
budget-field = Anggaran per tahun ({ $currency })
    .how = Ketik nominalnya, misalnya “100 juta”. Kosongkan untuk menghitung anggaran minimal agar target tercapai.
    .slider = Anggaran per tahun
budget-both = Keduanya
    .weight = Bobot wasting (%)
budget-cautious = Konservatif: pakai batas efek terkecil
budget-mix = Kombinasi intervensi
budget-adopt = Jadikan rencana saya
budget-runner-up = Ada kombinasi lain yang hampir setara, dengan { $part } dampak dan biaya { $cost }: { $mix }.
budget-counterpart = Pilihan konservatifnya adalah { $mix }. Jika semua efek berada di batas terkecil, penurunannya { $weak } poin, sedangkan kombinasi ini
    { $own_weak }. Menurut estimasi penelitian, penurunannya { $central }, sedangkan kombinasi ini { $own_central }.
    .usual = Menurut estimasi penelitian, pilihan terbaiknya adalah { $mix }. Penurunannya { $central } poin, sedangkan kombinasi ini { $own_central }. Jika
        semua efek berada di batas terkecil, penurunannya { $weak }, sedangkan kombinasi ini { $own_weak }.
    .same = Kombinasi ini tetap terpilih, baik dengan estimasi penelitian maupun batas efek terkecil. Pada batas terkecil, penurunannya { $weak }
        poin.
    .listed = kombinasi berikut: { $changes }
    .rival = kombinasi lain tersebut
    .none = tidak menambah program
budget-least = { $future }, diperlukan sekitar { $cost }.
    .already = { $future }, target tercapai tanpa tambahan anggaran.
    .missed = { $future }, target tidak tercapai berapa pun anggarannya. Hasil terdekat { $value }, dengan biaya { $cost }.
    .level = Jika tidak ada perbaikan lain
    .forecast = Jika tren { $basis } berlanjut
budget-curve = Dampak setiap tambahan anggaran
    .about = Penurunan { $output } jangka panjang (poin persen), dengan kombinasi terbaik pada setiap besaran anggaran
    .weighted = Penurunan stunting dan wasting jangka panjang (poin persen), sesuai bobot yang Anda isi
    .axis = Anggaran per tahun ({ $unit })
    .central = Estimasi penelitian
    .cautious = Batas efek terkecil
    .own = Kombinasi ini
budget-steps = Urutan prioritas pembiayaan
    .treats = { $points }, dan mencegah kematian
    .about = Tata laksana dan bantuan tunai memiliki tujuan lain, seperti mencegah kematian, yang tidak diperhitungkan dalam urutan ini.
budget-limits = Kunci, kecualikan, atau batasi program
    .about = Program yang dikunci dibiayai lebih dulu. Program yang dikecualikan tetap pada cakupan saat ini.
    .most = Cakupan maksimal (%)
    .free = Dipilih otomatis
    .lock = Kunci
    .exclude = Kecualikan
    .at = Cakupan (%)
    .cap = Batas (%)

currency-dollars = US$
    .own = Rp
    .back = Kosongkan kurs untuk kembali ke dolar AS.
amount-3 = { $number } ribu
amount-6 = { $number } juta
amount-9 = { $number } miliar
amount-12 = { $number } triliun
