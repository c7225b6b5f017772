# Model-translated from the English.

solver-explodes = Dengan nilai ini, populasi bertambah tanpa batas pada waktu { $time }, terutama “{ $name }”. Coba nilai lain.
solver-collapses = Dengan nilai ini, “{ $name }” turun di bawah nol, lalu turun tanpa batas pada waktu { $time }. Agar berhenti di nol, kalikan aliran
    keluarnya dengan step() dari kelompok itu sendiri.
solver-chatters = “step” ini terlalu sering berganti antara aktif dan tidak aktif pada waktu { $time }, sehingga tidak dapat diikuti. Coba ganti
    dengan perubahan bertahap, misalnya x / (x + 1).
solver-stuck = Perhitungan terhenti pada waktu { $time } karena ada laju yang terus melonjak-lonjak atau membesar tanpa batas.
solver-too-fast = Lajunya terlalu tinggi untuk simulasi sepanjang ini: diperlukan lebih dari { $limit } langkah. Turunkan laju terbesar atau perpendek
    periodenya.
solver-failed = Model tidak dapat dihitung dengan nilai ini ({ $cause }). Coba nilai lain.
worker-failed = Perhitungan terhenti mendadak ({ $cause }). Kajian Anda tidak berubah.

no-surveys = Tidak ada data survei stunting atau wasting untuk { $place } pada tahun yang dipilih.
surveys-modelled = Sebagian angka ini adalah estimasi model, bukan hasil survei. Fluktuasinya lebih kecil daripada data survei, sehingga hasil
    kalibrasi tampak lebih pasti daripada sebenarnya.
surveys-routine = Sebagian angka ini berasal dari penimbangan rutin, bukan survei. Balita yang tidak datang tidak tercatat, dan angka stuntingnya
    sering lebih rendah daripada hasil survei. Target ditetapkan berdasarkan angka survei.
compare-routine = Sebanyak { $count } wilayah memakai data penimbangan rutin, bukan survei. Angka stuntingnya sering lebih rendah.
surveys-small = Dalam prediksi, data dengan jumlah balita sedikit diberi bobot lebih kecil. Jumlah terkecil pada data ini { $smallest } balita.
surveys-small-unweighted = Ada angka yang hanya berasal dari { $smallest } balita. Pada metode laju tetap, bobotnya sama dengan angka lain; pada
    prediksi, bobotnya lebih kecil.
survey-old = { $output }: data terakhir di Tumbuh berasal dari tahun { $year }, { $age } tahun lalu, sehingga angka saat ini pun hanya perkiraan.
survey-odd = { $output } { $value }% pada { $year } menyimpang dari hasil survei lain, sehingga bobotnya dikurangi.
    .in-full = { $output } { $value }% pada { $year } menyimpang dari hasil survei lain. Periksa kembali angkanya.
survey-mistyped = { $output } { $value }% pada { $year } jauh berbeda dari survei sebelumnya. Apakah salah ketik?
    .alone = { $output } { $value }% pada { $year } jauh berbeda dari angka { $parent }. Apakah salah ketik?
    .zero = { $output } 0% pada { $year } sangat jarang ditemukan dalam survei. Apakah salah ketik, atau tidak diukur?
forecast-starts-apart = { $output } tercatat { $surveyed }% pada survei { $year }, tetapi prediksi dimulai dari angka yang lebih { $side ->
        [higher] tinggi
       *[lower] rendah
    }, yaitu { $start }%. { $reason }
forecast-against-rise = { $output } naik dalam tiga survei terakhir, tetapi prediksinya turun. { $reason }
forecast-against-fall = { $output } turun dalam tiga survei terakhir, tetapi prediksinya naik. { $reason }
    .above = { $output } turun dalam tiga survei terakhir, tetapi selama beberapa tahun prediksinya masih di atas survei terakhir. { $reason }
because-of-earlier = Satu survei bisa meleset beberapa poin, jadi survei sebelumnya ikut diperhitungkan.
because-of-parent = Survei kabupaten/kota bisa meleset beberapa poin, jadi survei { $parent } ikut diperhitungkan.
because-of-earlier-and-parent = Survei kabupaten/kota bisa meleset beberapa poin, jadi survei sebelumnya dan survei { $parent } ikut diperhitungkan.
because-survey-is-older = Survei itu lebih lama daripada yang lain, jadi trennya diteruskan sampai { $start }.
because-sample-is-small = Survei tidak dapat memastikan bahwa tak satu pun anak mengalaminya, atau bahwa semua anak mengalaminya.
because-runs-turn = Tren singkat sering berbalik, jadi prediksi lebih mengikuti tren umum dunia.
because-districts-swing = Di kabupaten/kota, tren sesingkat itu belum bisa jadi pegangan, jadi prediksi mengikuti tren { $parent }.
boundary-changed = Batas wilayah { $place } berubah pada { $year }. Survei sebelumnya tidak dipakai karena populasinya berbeda.
edition-older = Tautan ini masih memakai data survei provinsi saat tautan dibuat, yaitu sampai 2023. Data survei 2024 kini sudah tersedia. { $action }
    .command = Tambahkan --set edition=2 untuk memakainya.
    .button = Pakai survei 2024
preset-ignores-place = Nilai bawaan “{ $preset }” berasal dari kajian Indonesia dalam artikel rujukan. Data survei wilayah yang dipilih tidak dipakai.
series-at-start = Simulasi dimulai dari kondisi awal bawaan, sehingga data pada waktu { $time } tidak dipakai untuk kalibrasi.
not-used = Diisi, tetapi tidak dipakai dalam hasil ini: { $keys }.
what-if-comes-later = Perubahan “bagaimana jika” (future) baru berlaku sesudah survei terakhir, sehingga tidak dipakai dalam hasil untuk { $time }.
start-borrowed = { $output }: tidak ada data tahun { $year }, sehingga dipakai angka tahun { $from }.
start-carried = { $output }: tidak ada data tahun { $year }, sehingga nilainya dihitung dengan model dari data tahun { $from }.
never-surveyed = { $output }: Tumbuh belum memiliki data untuk wilayah ini, sehingga hasilnya tidak dapat diberikan. Sebagai pengganti, model memakai
    angka Indonesia dari artikel rujukan.
start-borrowed-from-paper = { $output }: Tumbuh belum memiliki data untuk wilayah ini, sehingga nilai awalnya memakai angka Indonesia dari artikel
    rujukan.
parameter-borrowed = { $name }: tidak ada data survei untuk laju ini, sehingga dipakai estimasi Indonesia dari artikel rujukan.
lbw-from-surveys = Angka BBLR diambil dari survei. Untuk tahun-tahun berikutnya dipakai angka { $year }, yaitu { $value }%.
lbw-share-lowered = Jika semua bayi BBLR lahir dengan wasting, prevalensi wasting tidak mungkin di bawah { $floor }%, padahal ada hasil survei sebesar
    { $lowest }%. Karena itu, proporsi bayi BBLR yang lahir dengan wasting (lbw_share) diturunkan menjadi { $share }.
overweight-held = Gizi lebih tidak dikalibrasi: laju kasus barunya diatur agar prevalensinya tetap { $value }%.

fit-failed = Kalibrasi gagal karena model tidak dapat dijalankan dari nilai awal mana pun.
fit-at-bound = Laju “{ $name }” mencapai nilai batasnya, yaitu { $value }. Dengan laju ini, model tidak mampu mengikuti hasil survei.
constant-reverses-fall = { $output } cenderung turun menurut survei, tetapi dengan laju tetap angkanya justru naik kembali ke rata-rata sebelumnya.
    Jangan jadikan hasil ini acuan.
constant-reverses-rise = { $output } cenderung naik menurut survei, tetapi dengan laju tetap angkanya justru turun kembali ke rata-rata sebelumnya.
    Jangan jadikan hasil ini acuan.
fit-series-at-bound = “{ $name }” mencapai nilai batasnya, yaitu { $value }. Nilai yang paling sesuai mungkin ada di luar batas itu.
fit-too-few-observations = Pengamatan terlalu sedikit untuk menguji hasil kalibrasi: { $figures } angka untuk { $parameters } parameter. Hasil yang
    persis sama pun belum membuktikan apa-apa.
fit-tied = Data hanya menentukan gabungan { $names }. Nilai lain sama sesuainya, jadi tetapkan salah satunya pada nilai yang Anda ketahui.
fit-tied-product = Data hanya menentukan hasil kali { $formula }, yaitu { $value }. Nilai { $names } tidak dapat ditentukan sendiri-sendiri.
fit-tied-formula = Data hanya menentukan { $formula }, yaitu { $value }. Nilai { $names } tidak dapat ditentukan sendiri-sendiri.
fit-says-nothing-of = Data tidak memberi informasi tentang “{ $name }”: mengubahnya tidak memengaruhi hasil kalibrasi.
fit-has-a-rival = Nilai yang jauh berbeda hampir sama sesuainya: { $values }. Data tidak dapat memilih di antara keduanya, dan intervalnya hanya
    mencakup yang pertama.
counts-offered = Semua pengamatan berupa bilangan bulat. Jika itu jumlah kasus, kalibrasikan sebagai jumlah kasus (errors=counts) agar intervalnya
    lebih tepat.
counts-not-whole = Jumlah kasus harus bilangan bulat, tetapi “{ $output }” bernilai { $value } pada waktu { $time }. Perbaiki angkanya, atau
    kalibrasikan sebagai hasil pengukuran.
counts-dispersed = Sebaran jumlah kasus { $times } kali lebih lebar daripada akibat kebetulan saja, jadi intervalnya ikut diperlebar. Mungkin ada yang
    belum tercakup dalam model.
interval-at-bound = Interval “{ $name }” berakhir di { $value } hanya karena itulah nilai batasnya. Data tidak menentukan batas atasnya.
names-and = { $others } dan “{ $name }”
    .first = “{ $name }”
fitted-to-surveys = Kalibrasi memakai survei tahun { $first } sampai { $last }.
fitted-to-series = Kalibrasi memakai pengamatan pada { $count } waktu, dari { $first } sampai { $last }.
disagree-open = Menurut halaman Interval, “{ $name }” berada di antara { $low } dan { $high }, tetapi halaman Profil tidak menemukan batas atas.
    Kalibrasi ulang tetap di dekat estimasi, sehingga melewatkan nilai jauh yang hampir sama sesuainya. Ikuti hasil Profil.
disagree-profile-wider = Menurut halaman Interval, “{ $name }” berada di antara { $low } dan { $high }; menurut halaman Profil, antara { $from } dan
    { $to }. Kalibrasi ulang tetap di dekat estimasi, sehingga melewatkan nilai jauh yang hampir sama sesuainya. Gunakan rentang yang lebih lebar.
disagree-refits-wider = Menurut halaman Interval, “{ $name }” berada di antara { $low } dan { $high }; menurut halaman Profil, antara { $from } dan
    { $to }. Galatnya cukup besar sehingga sebagian kalibrasi ulang menyimpang jauh, sedangkan Profil menganggap galatnya kecil. Gunakan rentang yang
    lebih lebar.
fit-not-converged = Kalibrasi berhenti sebelum konvergen, sehingga estimasinya masih kasar.
fit-too-few = Data survei terlalu sedikit untuk menguji hasil kalibrasi: { $figures } angka untuk { $parameters } laju. Hasil yang persis sama dengan
    survei pun belum membuktikan apa-apa.
nothing-fitted-preset = Nilai bawaan tidak dikalibrasi, jadi tidak ada estimasi yang dapat diperiksa. Pilih kajian yang dikalibrasi dengan data.
nothing-fitted-no-series = Model belum dikalibrasi, jadi belum ada estimasi yang dapat diperiksa. Tambahkan data pengamatan (--data), lalu pilih
    parameternya (--fit).
nothing-fitted-none-chosen = Belum ada parameter yang dikalibrasi dengan data pengamatan. Pilih parameternya (--fit).
nothing-fitted-one-survey = Kalibrasi memerlukan minimal dua survei. Karena baru ada satu, tidak ada estimasi yang dapat diperiksa.
nothing-fitted-all-held = Semua laju sudah ditetapkan atau memakai nilai pengganti, jadi tidak ada estimasi yang dapat diperiksa.

refits-failed = { $failed } dari { $count } kalibrasi ulang tidak konvergen dan tidak disertakan. Intervalnya mungkin sedikit lebih sempit daripada
    seharusnya.
samples-not-needed = Hasil ini tidak memakai sampel acak, sehingga pengaturan “samples” diabaikan.
samples-adjusted = Pengaturan “samples” sebanyak { $asked } kalibrasi ulang berada di luar batas, sehingga diganti menjadi { $count }.
refits-mostly-failed = Interval tidak dapat dihitung karena { $failed } dari { $count } kalibrasi ulang tidak konvergen.
no-other-future = Proyeksi pembanding tidak dapat ditampilkan. { $cause }
no-bands = Rentang ketidakpastian tidak dapat ditampilkan. { $cause }
series-bands-leave-out = Rentang 95% memperhitungkan galat data pengamatan, tetapi belum memperhitungkan kesalahan pada nilai yang tidak dikalibrasi,
    kondisi awal, dan struktur model.
bands-leave-out = Rentang 95% memperhitungkan galat survei pada laju hasil kalibrasi dan pada titik awal. Kesalahan pada laju dari artikel rujukan,
    struktur model, dan hal baru di masa depan belum diperhitungkan.

profile-verdict = { $name }: { $verdict }
profile-pinned = dapat ditentukan, antara { $low } dan { $high }.
profile-at-least = hanya diketahui batas bawahnya, yaitu { $low }, tanpa batas atas.
profile-at-most = hanya diketahui batas atasnya, yaitu { $high }, dan bisa serendah nilai minimumnya.
profile-undetermined = tidak dapat ditentukan dari data ini.
profile-points-failed = Model tidak dapat dijalankan pada { $failed } titik profil. Titik itu tidak disertakan.
profile-found-better = Analisis profil menemukan nilai yang lebih sesuai dengan data daripada estimasi ini. Untuk kalibrasi ulang dari nilai itu,
    atur: { $keys }

samples-failed = { $failed } dari { $count } sampel tidak disertakan karena simulasinya gagal atau membesar tanpa batas. Hasil ini berasal dari sampel
    sisanya.
samples-mostly-failed = Simulasi gagal atau membesar tanpa batas pada { $failed } dari { $count } sampel. Persempit rentangnya.
output-constant = { $output } tidak berubah pada rentang ini, jadi tidak ada variasi yang dapat dianalisis.
sobol-more-samples = Ada interval yang lebarnya melebihi { $width }. Tambah jumlah sampel sebelum mengurutkan parameter.
no-elasticity = Dengan pengaturan ini nilai ambangnya { $value }, sehingga perubahan relatifnya tidak dapat dihitung.
no-threshold = Nilai ambang tidak terhingga karena salah satu laju pembaginya nol, misalnya jika orang yang terinfeksi tidak pernah keluar dari
    kelompoknya.

equilibrium-frozen = Kesetimbangan tidak tercapai jika laju terus berubah, jadi tren tidak dipakai dalam analisis ini.
equilibrium-timeless = Kesetimbangan tidak tercapai jika laju berubah menurut waktu, jadi analisis ini memakai nilai awalnya.
equilibrium-neutral = Ada nilai eigen nol: ada jumlah total yang selalu tetap, atau titik-titik kesetimbangannya membentuk garis. Akibatnya, kondisi
    akhir bergantung pada kondisi awal.
nothing-to-vary = Tidak ada parameter yang dapat divariasikan dalam model ini. Tambahkan parameter yang tidak nol, atau tentukan rentang salah
    satunya.
equilibrium-after-switches = Lajunya beralih menurut waktu. Ini adalah keadaan akhir model setelah peralihan terakhir.
equilibrium-held = Sebuah “step” menahan model di sini. “Step” itu aktif sebagian, hanya cukup untuk menahan model pada titik peralihannya.
equilibrium-not-stable = Kesetimbangan ini tidak stabil: gangguan kecil tidak mereda, jadi simulasi mengitarinya atau menjauhinya.
equilibrium-overshot = Kesetimbangan ini tidak stabil: setiap langkah membuat gangguan kecil menjadi { $factor } kali lipat.
equilibrium-negative = “{ $name }” berhenti di bawah nol, padahal jumlah orang tidak mungkin negatif. Pastikan setiap aliran keluarnya ikut mengecil.
equilibrium-chatters = Simulasi mendatar pada sebuah “step” yang terus berganti antara aktif dan tidak aktif. Nilainya dapat dilihat pada proyeksi.
no-equilibrium = Dengan nilai ini, model tidak mencapai kondisi setimbang: tidak ditemukan titik kesetimbangan di akhir simulasi.
no-equilibrium-because = Titik kesetimbangan tidak ditemukan. { $cause }

solver-negative = Dengan nilai ini ada kompartemen yang menjadi negatif pada waktu { $time }. Lajunya terlalu cepat untuk langkah bulanan.
trend-needs-surveys = Prediksi tidak dapat dibuat tanpa data survei wilayah yang bersangkutan.
method-by-default =
    .trend = Hasil ini didasarkan pada prediksi. Gunakan --method level untuk kondisi tanpa perbaikan lagi, atau --method constant untuk metode
        artikel rujukan.
    .constant = Hasil ini memakai laju tetap seperti dalam artikel rujukan. Gunakan --trend untuk prediksi, yang lebih akurat dalam pengujian.
trend-shrunk = Tren wilayah disesuaikan mendekati tren umum, yaitu penurunan kasus baru stunting { $usual }% per tahun. Makin sedikit surveinya, makin
    besar penyesuaiannya.
trend-of-parent = { $output } diprediksi dari angka { $parent }, ditambah selisih kabupaten/kota ini terhadapnya. Karena itu, kecepatan penurunannya
    sama.
trend-borrowed = Tren tidak dapat dihitung dari satu survei, jadi dipakai tren umum: kasus baru stunting turun { $usual }% per tahun.
trend-bands-leave-out = Rentang 95% menunjukkan kemungkinan hasil survei mendatang. Galat survei, ketidakpastian tren, dan pergeseran dari tren sudah
    diperhitungkan. Ketidakpastian dampak faktor pengungkit dan krisis seperti kelaparan atau perang belum diperhitungkan.
prcc-papers-range = Seperti dalam artikel rujukan, setiap parameter diambil acak antara { $low } dan { $high }, berapa pun nilai biasanya. Isi besar
    variasi agar parameter bervariasi di sekitar nilainya.
seek-out-of-reach = { $lever } saja tidak cukup untuk mencapai { $target }; hasil terdekatnya { $value }.
seek-never-surveyed = { $output }: Tumbuh belum memiliki data untuk wilayah ini, sehingga belum ada angka dasarnya. Tambahkan dulu angkanya pada data
    survei.
seek-worse-on-the-way = “{ $name }” baru bermanfaat jika perubahannya mencapai sekitar { $change }%. Dalam model ini, perubahan yang lebih kecil
    justru memberi hasil lebih buruk daripada tanpa perubahan.
no-map = Peta tidak dapat ditampilkan. { $cause }
levers-are-rates = Faktor pengungkit adalah perubahan salah satu laju dalam model, bukan hasil pengukuran dampak program tertentu.
lever-at-limit = Perubahan ini akan membuat “{ $name }” menjadi { $wanted }, sehingga nilainya dibatasi pada { $limit }.
lever-from-zero = “{ $name }” bernilai nol, sehingga perubahan { $change }% dianggap mengubah nilainya menjadi { $value }.
scenario-backfires = { $output } pada skenario “{ $name }” akhirnya justru lebih tinggi daripada tanpa perubahan. Dalam model ini, perubahan kecil
    dapat menggeser aliran yang lebih efektif, atau hanya menunda kasus. Besar perubahan yang diperlukan dapat dilihat di halaman Capai target.
place-failed = { $place }: { $cause }
not-surveyed = { $output }: Tumbuh belum memiliki data untuk wilayah ini.
compare-borrowed = Di { $count } wilayah tidak ada data survei untuk laju ini, sehingga dipakai estimasi Indonesia dari artikel rujukan.
compare-doubtful = Di { $count } wilayah, hasil laju tetap berlawanan arah dengan tren survei, atau ada laju yang mencapai nilai batasnya. Jangan
    jadikan hasil itu acuan.
compare-odd = Di { $places }, ada hasil survei yang menyimpang dari survei lain di wilayah itu atau di provinsinya. Periksa apakah angkanya salah ketik.
compare-apart = Di { $places }, titik awal prediksi berselisih lebih dari dua poin dari survei terakhir. Satu survei bisa meleset sejauh itu, jadi
    survei lain ikut diperhitungkan.
compare-against = Di { $places }, prediksi berlawanan arah dengan tiga survei terakhir, karena tren sesingkat itu sering berbalik.
compare-caution = { $place }: { $caution }
places-named =
    .two = { $first } dan { $second }
    .many = { $first }, { $second }, dan { $others } wilayah lain
backtest-too-short = { $of ->
        [1] Wilayah ini
       *[other] { $count } dari { $of } wilayah
    } tidak dapat diuji. Pengujian memerlukan tiga survei yang dilakukan minimal { $gap } tahun sebelum survei terakhir.
backtest-every-cutoff = Setiap survei dijadikan data uji secara bergiliran, dengan total { $count } prediksi stunting dan wasting. Wilayah yang
    surveinya lebih banyak berbobot lebih besar.
control-not-converged = Perhitungan untuk “{ $strategy }” tidak konvergen. Yang ditampilkan adalah hasil terbaik yang diperoleh, dan belum tentu
    optimal.
control-relapses = “{ $strategy }” mempersingkat lama sakit, tetapi tidak mencegah kasus baru: yang sembuh dapat sakit lagi, sehingga kasus bertambah
    { $cases }.
cohort-bands = Rentang 95% hanya menunjukkan galat simulasi, yang mengecil jika jumlah anak ditambah. Ketidakpastian parameter belum diperhitungkan.

strategy-none = Tanpa intervensi
strategy-both = Keduanya
strategy-all = Semua sekaligus
strategy-only = { $control } saja
control-needs-continuous = Kontrol optimal memerlukan persamaan diferensial, sedangkan model ini memakai waktu diskret.
strategy-treatment = Penanganan saja
strategy-nutrition = Intervensi gizi saja
strategy-prevention = Pencegahan saja

goal-source = Ditetapkan dalam { $instrument }.
goal-source-cut = Ditetapkan dalam { $instrument }: jumlah balita stunting turun { $cut }% dari tahun 2012. Target itu dikonversi menjadi prevalensi.
goal-source-cut-assumed = Ditetapkan dalam { $instrument }: jumlah balita stunting turun { $cut }% dari tahun 2012. Target itu dikonversi menjadi
    prevalensi dengan asumsi jumlah balita tetap.
goal-source-floor = Ditetapkan dalam { $instrument }: jumlah balita stunting turun { $cut }% dari tahun 2012. Untuk wilayah ini, angkanya akan lebih
    rendah daripada populasi sehat, sehingga targetnya diganti dengan batas atas kategori “sangat rendah”.
goal-source-typed = Target yang Anda tentukan sendiri.
goal-source-example = Tidak ada target resmi, jadi target ini hanya contoh: seperempat lebih rendah dari angka awal.
goal-source-example-ahead = Tidak ada target resmi, jadi target ini hanya contoh: seperempat lebih rendah dari prediksi.
constant-bands-leave-out = { $scope } Rentang ini juga mengasumsikan laju tetap, padahal itu jarang terjadi: sebagian besar data uji berada di luar
    rentang semacam ini. Rentang prediksi lebih layak dijadikan acuan.
