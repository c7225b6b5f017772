# Model-translated from the English.

programme-lns_poor = Suplemen SQ-LNS, keluarga kurang mampu
    .about = Satu saset kecil suplemen berbasis lemak dan zat gizi per hari, selama 12 bulan sejak umur 6 bulan, untuk 40% keluarga termiskin.
    .evidence = Kuat: gabungan penelitian menghasilkan interval kepercayaan yang sempit, baik untuk stunting maupun wasting.
    .priced = Biaya satuan mengacu pada Uganda, untuk 12 bulan tersebut.
programme-lns_rest = Suplemen SQ-LNS, keluarga lainnya
    .about = Suplemen yang sama selama 12 bulan, untuk 60% keluarga yang lebih mampu.
    .evidence = Kuat: gabungan penelitian menghasilkan interval kepercayaan yang sempit. Hasilnya diasumsikan berlaku juga bagi keluarga yang lebih
        mampu.
    .priced = Biaya satuan mengacu pada Uganda, untuk 12 bulan tersebut.
programme-counselling = Konseling PMBA
    .about = Konseling pemberian makan bayi dan anak (PMBA) umur 6–23 bulan, untuk 60% keluarga yang lebih mampu.
    .evidence = Belum konsisten: gabungan penelitian menunjukkan sedikit pertambahan panjang badan, dengan batas bawah interval mendekati nol.
    .priced = Biaya satuan mengacu pada Bangladesh. Tabel sumber tidak menyebut periodenya, jadi kami anggap per tahun.
    .local = Di Indonesia dikenal sebagai konseling PMBA. Angka cakupannya tidak kami temukan.
programme-food = Pemberian MP-ASI
    .about = Makanan pendamping ASI untuk anak 6–23 bulan dari 40% keluarga termiskin. Setiap anak hanya menerima salah satu: MP-ASI atau SQ-LNS.
    .evidence = Sedang: pada keluarga rawan pangan, gabungan penelitian menunjukkan sedikit pertambahan panjang badan.
    .priced = Tabel sumber tidak menyebut periodenya, jadi kami anggap per tahun.
    .bought = anak tanpa SQ-LNS
programme-cash = Bantuan tunai (PKH)
    .about = Bantuan tunai per balita untuk 40% keluarga termiskin.
    .evidence = Sedang: gabungan penelitian menunjukkan sedikit penurunan. Manfaat lain bantuan tunai tidak dihitung di sini.
    .priced = Biaya satuan mengacu pada besaran bantuan Program Keluarga Harapan (PKH).
    .local = Di Indonesia berupa Program Keluarga Harapan (PKH). Penelitian PKH sendiri menemukan stunting 23% lebih rendah setelah enam tahun (Cahyadi dkk., 2020), jauh lebih besar daripada efek gabungan yang dipakai di sini.
programme-iron = TTD ibu hamil
    .about = Tablet tambah darah (TTD), atau tablet lain yang mengandung zat besi dan asam folat, untuk semua ibu hamil.
    .evidence = Lemah untuk pertumbuhan: pengaruhnya melalui berat lahir, dan menurut interval kepercayaannya bisa saja tidak ada efek. Manfaat
        terhadap anemia tidak dihitung.
    .priced = Biaya satuan mengacu pada Asia Selatan.
    .local = Kementerian Kesehatan melaporkan cakupan TTD 77,9% pada pertengahan 2023.
programme-mms = MMS ibu hamil
    .about = Suplemen multimikronutrien (MMS), yaitu TTD yang dilengkapi vitamin dan mineral lain. Cakupannya tidak dapat melebihi cakupan TTD.
    .evidence = Kuat untuk berat lahir. Penelitian lanjutan tidak menemukan perbedaan tinggi badan (Devakumar dkk., 2016), jadi dampaknya pada stunting bisa saja nol.
    .priced = Biaya satuan mengacu pada Asia Selatan, di luar biaya TTD.
    .local = MMS diluncurkan di Indonesia pada Oktober 2024, sehingga belum tercermin dalam survei.
    .bought = menggantikan TTD
programme-energy_protein = PMT lokal ibu hamil
    .about = Pemberian makanan tambahan (PMT) sumber energi dan protein untuk ibu hamil dari 40% keluarga termiskin.
    .evidence = Sedang: yang diukur dalam penelitian adalah bayi kecil masa kehamilan (KMK), dan hasilnya kami terapkan pada BBLR.
    .priced = Tabel sumber tidak menyebut periodenya, jadi kami anggap per kehamilan.
    .local = Padanan terdekatnya di Indonesia adalah PMT lokal untuk ibu hamil kurang energi kronis (KEK).
programme-treat_moderate = PMT lokal gizi kurang
    .about = Penemuan kasus dan tata laksana balita gizi kurang umur 6–59 bulan.
    .evidence = Efek pada wasting adalah asumsi kami dari lama sakit. Efek pada kematian berasal dari model, dengan rentang dari kami.
    .priced = Biaya satuan mengacu pada Mali.
    .local = Padanan terdekatnya di Indonesia adalah PMT lokal untuk balita gizi kurang.
    .today = Hitung dari semua kasus, bukan hanya yang ditemukan. Dari yang ditemukan, 65,5% mendapat PMT pada 2023.
programme-treat_severe = Tata laksana gizi buruk
    .about = Penemuan kasus dan tata laksana balita gizi buruk umur 6–59 bulan.
    .evidence = Efek pada wasting adalah asumsi kami dari lama sakit. Efek pada kematian berasal dari model, dengan rentang dari kami.
    .priced = Biaya satuan mengacu pada Etiopia.
    .local = Target nasionalnya 90%; angka capaiannya tidak kami temukan.
programme-vitamin_a = Kapsul vitamin A
    .about = Kapsul dua kali setahun untuk semua anak 6–59 bulan. Kapsul ini mencegah kematian, tetapi tidak memengaruhi pertumbuhan.
    .evidence = Perkiraan tertinggi: gabungan penelitian menemukan kematian 12% lebih sedikit, tetapi penelitian terbesar, DEVTA, hanya menemukan 4%.
    .local = Riskesdas 2013 mencatat cakupan 75,5%.
    .priced = Biaya satuan mengacu pada Bangladesh.
programme-own = { $name }
    .about = Program tambahan Anda. Sasaran: { $ages }, { $group }.
    .evidence = Efek dan biaya satuannya Anda isi sendiri, dan tidak diverifikasi oleh Tumbuh.
programme-named = “{ $name }” ({ $id })
    .plain = “{ $name }”
programmes-left-out = Program yang tidak ikut dihitung
    .why = Dalam berbagai penelitian, zink (Tam 2020) dan sanitasi (Bekele 2020) tidak menunjukkan efek pada stunting. Bukti pengaruh promosi ASI terhadap pertumbuhan juga masih sedikit (Lassi 2020). Program tersebut hanya dikecualikan dari perhitungan ini: masing-masing memiliki tujuan lain yang tidak dihitung Tumbuh.
    .local = Kami tidak memiliki angka efek pada pertumbuhan untuk Makan Bergizi Gratis (MBG), penimbangan di posyandu, atau TTD remaja putri. Anda dapat memasukkannya sebagai program tambahan.

households-all = Semua keluarga
households-poor = 40% keluarga termiskin
households-rest = 60% keluarga yang lebih mampu
ages-6-23 = Anak 6–23 bulan
ages-0-59 = Semua balita
ages-pregnancy = Ibu hamil
ages-cases = Balita gizi kurang dan gizi buruk
price-Child = Biaya per anak ({ $currency })
    .each = { $price } per anak
    .times = { $people } anak × { $price }
price-ChildYear = Biaya per anak per tahun ({ $currency })
    .each = { $price } per anak per tahun
    .times = { $people } anak × { $price }
price-Pregnancy = Biaya per kehamilan ({ $currency })
    .each = { $price } per kehamilan
    .times = { $people } ibu × { $price }
price-Case = Biaya per kasus ({ $currency })
    .each = { $price } per kasus
    .times = { $people } kasus × { $price }
measure-Ratio = { $indicator }: rasio dengan program terhadap tanpa program
    .plain = Artinya, { $fall } lebih rendah pada sasaran yang terlayani.
measure-Duration = { $indicator }: rasio lama sakit jika ditangani terhadap jika tidak
    .plain = Artinya, { $fall } lebih singkat.
measure-Height = Tinggi badan: pertambahan dalam standar deviasi (SD)
measure-Points = { $indicator }: penurunan dalam poin persen
evidence-title = Bukti, biaya, jadwal, dan cakupan saat ini
    .quality = Kekuatan bukti:
    .value = Estimasi
    .low = Batas bawah 95%
    .high = Batas atas 95%
    .effect-source = Efek: { $source }.
    .price-source = Biaya satuan: { $source }, belum disesuaikan dengan wilayah dan tahun.
    .second-hand = Dikutip dari abstrak atau sumber sekunder, bukan dari artikel lengkapnya.
    .edited = Angka ini sudah Anda ubah.
    .today = Cakupan saat ini (%)

programme-input =
    .cover = Cakupan “{ $name }” (cover.{ $id })
    .today = Cakupan “{ $name }” saat ini (today.{ $id })
    .most = Cakupan maksimal “{ $name }” (most.{ $id })
    .lock = Cakupan “{ $name }” yang dikunci (lock.{ $id })
    .price = Biaya satuan “{ $name }” dalam dolar AS (price.{ $id })
    .start = Tahun mulai “{ $name }” (start.{ $id })
    .ramp = Lama perluasan “{ $name }” (ramp.{ $id })
    .effect = Efek “{ $name }” (effect.{ $id })
    .low = Batas bawah efek “{ $name }” (effect.{ $id })
    .high = Batas atas efek “{ $name }” (effect.{ $id })
plan-input =
    .start = Tahun mulai program (start)
    .ramp = Lama perluasan cakupan (ramp)
    .most = Cakupan maksimal (most)
    .weight = Bobot wasting (weight)
    .currency = Kurs (currency)
    .floor = Jatah minimal tiap wilayah (floor)
    .deaths = Angka kematian umur 1–59 bulan (deaths)
price-negative = Biaya satuan { $programme } tidak boleh negatif.
programme-id-unfit = “{ $id }” tidak dapat dipakai sebagai ID program. Gunakan maksimal { $limit } huruf, angka, atau garis bawah, dan pilih ID yang
    belum dipakai.
programme-needs-name = Nama program wajib diisi.
programme-needs-figures = Efek dan biaya satuan program wajib diisi.
programme-lacks-effect = { $programme } tidak memiliki efek pada “{ $indicator }” yang dapat diubah.
programme-locked-and-excluded = { $programme } dikunci sekaligus dikecualikan. Pilih salah satu.
coverage-over-whole = Cakupan { $programme } ({ $own }%) tidak boleh melebihi cakupan { $other } ({ $others }%), karena merupakan bagian darinya.
    Turunkan yang pertama, atau naikkan dulu yang kedua.
coverage-overlaps = Jumlah cakupan { $programme } ({ $own }%) dan { $other } ({ $others }%) melebihi 100%, padahal setiap anak hanya menerima salah
    satunya. Turunkan dulu salah satu cakupan.
coverage-today = Isian cakupan saat ini saling bertentangan. { $cause }
coverage-under-today = Rencana hanya dapat menambah cakupan, jadi “{ $programme }” tidak boleh di bawah cakupan saat ini ({ $today }%).
currency-symbol-unfit = Simbol mata uang harus terdiri atas 1 sampai { $limit } karakter, misalnya Rp, tetapi isinya “{ $symbol }”.
currency-needs-rate = Biaya ditampilkan dalam dolar AS. Isi kurs untuk menampilkannya dalam { $symbol }.
budget-not-positive = Anggaran harus lebih dari nol. Kosongkan untuk menghitung anggaran minimal agar target tercapai.
budget-under-locks = Anggaran { $symbol }{ $budget } per tahun tidak cukup untuk program yang dikunci, yang memerlukan { $symbol }{ $cost }. Naikkan
    anggaran, atau buka kunci salah satu program.
budget-limits-clash = Cakupan yang dikunci dan batas cakupan saling bertentangan. { $cause }
plan-needs-conserving = Rencana memerlukan bentuk persamaan “Jumlah anak tetap”. Pada persamaan asli artikel, jumlah anak bisa berkurang atau
    bertambah sendiri.
plan-needs-turnover = Rencana hanya dapat dihitung jika anak keluar dari kelompok balita pada umur lima tahun, tetapi laju keluarnya nol.

plan-no-population = Jumlah balita di wilayah ini belum diketahui, jadi perhitungan memakai 1.000 balita.
plan-today-unknown = Cakupan saat ini dianggap 0 jika tidak diisi, sehingga dampak dan biayanya adalah perkiraan tertinggi.
plan-counselling-contested = Konseling unggul dari segi biaya, tetapi uji intervensi besar di Indonesia yang mencakup konseling tidak menemukan efek
    pada stunting (+0,5 poin, −3,0 sampai 4,1; Beatty dkk., 2023).
plan-treatment-saves-lives = Tata laksana bertujuan mencegah kematian. Jangan menilainya dari penurunan stunting.
plan-untreated = Rencana ini tidak menambah tata laksana gizi buruk, padahal risiko kematiannya paling tinggi.
    .part = Rencana ini hanya menangani { $coverage }% kasus gizi buruk, padahal risiko kematiannya paling tinggi.
plan-starts-late = Program yang dimulai pada { $start } belum berdampak pada { $year }.
plan-starts-early = Program tidak dapat dimulai sebelum survei terakhir, sehingga dihitung mulai { $year }.
plan-usual-start = Program yang tahun mulainya tidak diisi dianggap mulai pada { $year }.
plan-other-aim = Rencana hanya dapat dibuat untuk stunting atau wasting yang ada data surveinya. Karena itu, yang ditampilkan “{ $aim }”, bukan
    “{ $asked }”.
plan-gains-last = Pertambahan tinggi badan pada umur 6–23 bulan diasumsikan bertahan sampai umur lima tahun.
plan-gains-end = Pertambahan tinggi badan pada umur 6–23 bulan diasumsikan hilang pada umur 24 bulan.
plan-constant-rates = Di sini, “tanpa perbaikan lain” berarti laju tetap seperti dalam artikel rujukan.
plan-dollars = File CSV selalu memakai dolar AS, apa pun mata uang di halaman ini.
plan-prices = Biaya satuan diambil dari publikasi, dan belum disesuaikan dengan wilayah dan tahun ini.
    .some = Biaya satuan yang tidak diisi sendiri diambil dari publikasi, dan belum disesuaikan dengan wilayah dan tahun ini.
plan-figures-borrowed = Sebagian besar efek dari publikasi dikutip dari sumber sekunder. Sebaran stunting menurut status ekonomi dan umur memakai data Indonesia. Rentang 95% hanya mencakup efek, bukan biaya, pelaksanaan, atau survei.
plan-stacking = Efek antarprogram diasumsikan tidak saling memengaruhi. Dalam model, sekitar dua pertiga perubahan tercapai dalam lima tahun, jadi
    angka jangka pendek masih kasar.
programme-borrows = { $indicator }: Tumbuh tidak memiliki angkanya untuk wilayah ini. Sebagai pengganti, program ini dihitung dengan angka Indonesia, yaitu
    { $value }%.
plan-borrows = { $indicator }: Tumbuh tidak memiliki angkanya untuk wilayah ini. Program terkait dihitung dengan angka Indonesia, yaitu { $value }%.
programme-limited = Penurunan menurut penelitian terlalu besar untuk prevalensi serendah ini, sehingga dampak “{ $programme }” dibatasi maksimal
    { $most }% dari kasus yang terjangkau.
programme-no-interval = “{ $programme }” tidak memiliki interval kepercayaan, sehingga ketidakpastiannya tidak tercakup dalam rentang 95%.
budget-leaves-out-survival = Kombinasi ini dipilih hanya berdasarkan prevalensi, bukan jumlah nyawa yang terselamatkan.
budget-verdict =
    .reached = Anggaran minimal untuk menurunkan “{ $output }” menjadi { $target }% pada { $year } adalah sekitar US${ $cost } per tahun.
    .missed = Berapa pun anggarannya, target “{ $output }” { $target }% pada { $year } tidak tercapai. Kombinasi ini paling mendekati, yaitu
        { $value }%, dengan biaya sekitar US${ $cost } per tahun.
lives-deaths = Kematian
lives-rough = Jumlah nyawa hanya perkiraan kasar. Dasarnya risiko kematian dari studi pengamatan, tanpa bayi baru lahir dan ibu, dan rentangnya terlalu sempit.
lives-national = Jumlah nyawa dihitung dengan angka nasional, yaitu { $deaths } kematian umur 1–59 bulan per 1.000 kelahiran. Jika angka setempat lebih tinggi, nyawa yang terselamatkan lebih banyak.
lives-vitamin-a = Jumlah nyawa dari vitamin A adalah perkiraan tertinggi. Penelitian terbesarnya hanya menemukan sepertiga efek ini.
lives-need-deaths = Jumlah nyawa baru dapat dihitung setelah Anda mengisi angka kematian umur 1–59 bulan per 1.000 kelahiran di { $place } (deaths).
lives-need-a-budget = Tujuan nyawa memerlukan anggaran. Tanpa anggaran, kombinasi ini dipilih untuk mencapai target.
