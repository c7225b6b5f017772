# Model-translated from the English.

programme-lns_poor = Suplemen SQ-LNS, keluarga kurang mampu
    .about = Satu saset kecil suplemen berbasis lemak dan zat gizi per hari, untuk anak 6–23 bulan dari 40% keluarga termiskin.
    .evidence = Kuat: gabungan penelitian menghasilkan interval kepercayaan yang sempit, baik untuk stunting maupun wasting.
    .priced = Biaya satuan mengacu pada Uganda.
programme-lns_rest = Suplemen SQ-LNS, keluarga lainnya
    .about = Suplemen yang sama, untuk anak 6–23 bulan dari 60% keluarga yang lebih mampu.
    .evidence = Kuat: gabungan penelitian menghasilkan interval kepercayaan yang sempit. Hasilnya diasumsikan berlaku juga bagi keluarga yang lebih
        mampu.
    .priced = Biaya satuan mengacu pada Uganda.
programme-counselling = Konseling PMBA
    .about = Konseling pemberian makan bayi dan anak (PMBA) umur 6–23 bulan, untuk 60% keluarga yang lebih mampu.
    .evidence = Belum konsisten: gabungan penelitian menunjukkan sedikit pertambahan panjang badan, dengan batas bawah interval mendekati nol.
    .priced = Biaya satuan mengacu pada Bangladesh. Tabel sumber tidak menyebut periodenya, jadi kami anggap per tahun.
programme-food = Pemberian MP-ASI
    .about = Makanan pendamping ASI untuk anak 6–23 bulan dari 40% keluarga termiskin. Setiap anak hanya menerima salah satu: MP-ASI atau SQ-LNS.
    .evidence = Lemah: interval kepercayaan penelitiannya tidak kami peroleh, jadi diasumsikan dari nol sampai dua kali estimasi.
    .priced = Tabel sumber tidak menyebut periodenya, jadi kami anggap per tahun.
programme-cash = Bantuan tunai
    .about = Bantuan tunai per balita untuk 40% keluarga termiskin.
    .evidence = Sedang: gabungan penelitian menunjukkan sedikit penurunan. Manfaat lain bantuan tunai tidak dihitung di sini.
    .priced = Biaya satuan mengacu pada besaran bantuan Program Keluarga Harapan (PKH).
programme-iron = TTD ibu hamil
    .about = Tablet tambah darah (TTD), atau tablet lain yang mengandung zat besi dan asam folat, untuk semua ibu hamil.
    .evidence = Lemah untuk pertumbuhan: pengaruhnya melalui berat lahir, dan menurut interval kepercayaannya bisa saja tidak ada efek. Manfaat
        terhadap anemia tidak dihitung.
    .priced = Biaya satuan mengacu pada Asia Selatan.
programme-mms = MMS ibu hamil
    .about = Suplemen multimikronutrien (MMS), yaitu TTD yang dilengkapi vitamin dan mineral lain. Cakupannya tidak dapat melebihi cakupan TTD.
    .evidence = Kuat untuk berat lahir, dengan interval kepercayaan yang sempit. Dampaknya pada stunting dihitung secara tidak langsung dari berat
        lahir.
    .priced = Biaya satuan mengacu pada Asia Selatan, di luar biaya TTD.
programme-energy_protein = PMT ibu hamil
    .about = Pemberian makanan tambahan (PMT) sumber energi dan protein untuk ibu hamil dari 40% keluarga termiskin.
    .evidence = Sedang: yang diukur dalam penelitian adalah bayi kecil masa kehamilan (KMK), dan hasilnya kami terapkan pada BBLR.
    .priced = Tabel sumber tidak menyebut periodenya, jadi kami anggap per kehamilan.
programme-treat_moderate = Tata laksana gizi kurang
    .about = Penemuan kasus dan tata laksana balita gizi kurang umur 6–59 bulan.
    .evidence = Asumsi, bukan hasil penelitian: kami menghitungnya dari lama sakit. Tujuannya mencegah kematian, dan manfaat itu tidak dihitung di
        sini.
    .priced = Biaya satuan mengacu pada Mali.
programme-treat_severe = Tata laksana gizi buruk
    .about = Penemuan kasus dan tata laksana balita gizi buruk umur 6–59 bulan.
    .evidence = Asumsi, bukan hasil penelitian: kami menghitungnya dari lama sakit. Tujuannya mencegah kematian, dan manfaat itu tidak dihitung di
        sini.
    .priced = Biaya satuan mengacu pada Etiopia.
programme-own = { $name }
    .about = Program tambahan Anda. Sasaran: { $ages }, { $group }.
    .evidence = Efek dan biaya satuannya Anda isi sendiri, dan tidak diverifikasi oleh Tumbuh.
programme-named = “{ $name }” ({ $id })
    .plain = “{ $name }”
programmes-left-out = Program yang tidak ikut dihitung
    .why = Dalam berbagai penelitian, zink dan vitamin A (Tam 2020) serta sanitasi (Bekele 2020) tidak menunjukkan efek pada stunting. Bukti pengaruh
        promosi ASI terhadap pertumbuhan juga masih sedikit (Lassi 2020). Program tersebut hanya dikecualikan dari perhitungan ini: masing-masing
        memiliki tujuan lain yang tidak dihitung Tumbuh.

households-all = Semua keluarga
households-poor = 40% keluarga termiskin
households-rest = 60% keluarga yang lebih mampu
ages-6-23 = Anak 6–23 bulan
ages-0-59 = Semua balita
ages-pregnancy = Ibu hamil
ages-cases = Balita gizi kurang dan gizi buruk
price-Child = Biaya per anak ({ $currency })
price-ChildYear = Biaya per anak per tahun ({ $currency })
price-Pregnancy = Biaya per kehamilan ({ $currency })
price-Case = Biaya per kasus ({ $currency })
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
    .today-unknown = Data cakupan saat ini tidak tersedia, jadi dianggap 0 sampai Anda mengisinya.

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
plan-treatment-saves-lives = Tata laksana bertujuan mencegah kematian, yang tidak dihitung Tumbuh. Jangan menilainya dari penurunan ini.
plan-starts-late = Program yang dimulai pada { $start } belum berdampak pada { $year }.
plan-starts-early = Program tidak dapat dimulai sebelum survei terakhir, sehingga dihitung mulai { $year }.
plan-usual-start = Program yang tahun mulainya tidak diisi dianggap mulai pada { $year }.
plan-other-aim = Rencana hanya dapat dibuat untuk stunting atau wasting yang ada data surveinya. Karena itu, yang ditampilkan “{ $aim }”, bukan
    “{ $asked }”.
plan-gains-last = Pertambahan tinggi badan pada umur 6–23 bulan diasumsikan bertahan sampai umur lima tahun.
plan-gains-end = Pertambahan tinggi badan pada umur 6–23 bulan diasumsikan hilang pada umur 24 bulan.
plan-constant-rates = Di sini, “tanpa perbaikan lain” berarti laju tetap seperti dalam artikel rujukan.
plan-dollars = Tautan dan file CSV selalu memakai dolar AS, apa pun mata uang di halaman ini.
plan-figures-borrowed = Biaya satuan diambil dari negara dan tahun lain tanpa penyesuaian, dan sebagian besar efek dari sumber sekunder. Sebaran
    stunting menurut status ekonomi dan umur memakai data Indonesia. Rentang 95% hanya mencakup efek, bukan biaya, pelaksanaan, atau survei.
plan-stacking = Efek antarprogram diasumsikan tidak saling memengaruhi. Dalam model, sekitar dua pertiga perubahan tercapai dalam lima tahun, jadi
    angka jangka pendek masih kasar.
programme-borrows = { $indicator }: Tumbuh tidak memiliki angkanya untuk wilayah ini. Sebagai pengganti, program ini dihitung dengan angka Indonesia, yaitu
    { $value }%.
plan-borrows = { $indicator }: Tumbuh tidak memiliki angkanya untuk wilayah ini. Program terkait dihitung dengan angka Indonesia, yaitu { $value }%.
programme-limited = Penurunan menurut penelitian terlalu besar untuk prevalensi serendah ini, sehingga dampak “{ $programme }” dibatasi maksimal
    { $most }% dari kasus yang terjangkau.
programme-no-interval = “{ $programme }” tidak memiliki interval kepercayaan, sehingga ketidakpastiannya tidak tercakup dalam rentang 95%.
budget-leaves-out-survival = Kombinasi ini dipilih hanya berdasarkan prevalensi. Terpilih atau tidak, tata laksana mencegah kematian: kunci programnya
    agar tetap dibiayai.
budget-verdict =
    .reached = Anggaran minimal untuk menurunkan “{ $output }” menjadi { $target }% pada { $year } adalah sekitar US${ $cost } per tahun.
    .missed = Berapa pun anggarannya, target “{ $output }” { $target }% pada { $year } tidak tercapai. Kombinasi ini paling mendekati, yaitu
        { $value }%, dengan biaya sekitar US${ $cost } per tahun.
