# Model-translated from the English.

solver-explodes = Dengan nilai ini populasi tumbuh tanpa batas pada waktu { $time }, terutama “{ $name }”. Coba nilai lain.
solver-stuck = Perhitungan tidak dapat melewati waktu { $time }: ada laju yang terus melompat atau membesar tanpa batas.
solver-too-fast = Laju ini terlalu cepat untuk rentang waktu sepanjang ini: perlu lebih dari { $limit } langkah. Turunkan laju terbesar atau perpendek waktunya.
solver-failed = Perhitungan tidak dapat mengikuti model dengan nilai ini ({ $cause }). Coba nilai lain.
worker-failed = Perhitungan berhenti tiba-tiba ({ $cause }). Studi Anda tidak berubah.

no-surveys = { $place } tidak memiliki survei stunting atau wasting pada tahun yang dipilih.
surveys-modelled = Sebagian angka ini adalah estimasi model, bukan hasil survei. Angkanya lebih mulus daripada angka nyata, sehingga hasilnya tampak lebih pasti daripada sebenarnya.
surveys-routine = Sebagian angka ini berasal dari penimbangan rutin, bukan survei: balita yang tidak datang tidak terhitung, dan angka
    stuntingnya sering lebih rendah daripada hasil survei. Target ditetapkan untuk angka survei.
compare-routine = Sebagian wilayah ({ $count }) memakai angka penimbangan rutin, yang bukan survei dan sering mencatat stunting lebih rendah.
surveys-small = Angka dari sedikit balita diberi bobot lebih kecil dalam prakiraan. Yang paling sedikit di sini { $smallest } balita.
surveys-small-unweighted = Satu angka hanya berasal dari { $smallest } balita. Laju tetap memberinya bobot yang sama dengan angka lain; prakiraan tidak.
survey-old = { $output } terakhir disurvei pada { $year }, { $age } tahun lalu, sehingga angka saat ini pun hanya perkiraan.
survey-odd = { $output } { $value }% pada { $year } menyimpang dari survei lain, sehingga bobotnya dikurangi.
survey-left-out = { $output } { $value }% pada { $year } jauh menyimpang dari survei lain, sehingga tidak dipakai untuk kurva.
boundary-changed = Batas wilayah { $place } berubah pada { $year }. Survei sebelumnya menggambarkan populasi lain, sehingga tidak dipakai.
edition-older = Tautan ini tetap memakai survei provinsi saat tautan dibuat, hingga 2023. Kini survei 2024 juga tersedia. { $action }
    .command = Tambahkan --set edition=2 untuk memakainya.
    .button = Pakai survei 2024
preset-ignores-place = Nilai bawaan “{ $preset }” adalah studi makalah itu sendiri tentang Indonesia. Survei wilayah yang dipilih tidak dipakai.
series-at-start = Model dimulai dari keadaan bawaannya, sehingga pengamatan pada waktu { $time } tidak dicocokkan.
not-used = Diberikan, tetapi tidak dipakai dalam hasil ini: { $keys }.
what-if-comes-later = Perubahan “bagaimana jika” (future) baru berlaku sesudah survei terakhir, sehingga tidak dipakai dalam hasil untuk { $time }.
start-borrowed = { $output } tidak disurvei pada { $year }, sehingga nilainya dipinjam dari tahun { $from }.
start-carried = { $output } tidak disurvei pada { $year }, sehingga angkanya dihitung model dari tahun { $from }.
never-surveyed = { $output } belum pernah disurvei di sini, sehingga tidak dapat diprakirakan. Model memakai angka pengganti dari makalah untuk Indonesia.
start-borrowed-from-paper = { $output } belum pernah disurvei di sini, sehingga nilai awalnya dipinjam dari angka makalah untuk Indonesia.
parameter-borrowed = { $name }: tidak ada survei untuk laju ini, sehingga nilainya dipinjam dari estimasi makalah untuk Indonesia.
lbw-from-surveys = BBLR diambil dari survei, dan sesudahnya tetap pada nilai tahun { $year }, yaitu { $value }%.
lbw-share-lowered = Jika semua bayi BBLR lahir dengan wasting, wasting tidak bisa turun di bawah { $floor }%, padahal ada survei yang menemukan { $lowest }%.
    Proporsi bayi BBLR yang lahir dengan wasting (lbw_share) diturunkan menjadi { $share }.
overweight-held = Gizi lebih tidak dicocokkan: lajunya diatur agar angkanya tetap { $value }%.

fit-failed = Model tidak dapat dicocokkan: model tidak dapat dijalankan dari titik awal mana pun.
fit-at-bound = Laju “{ $name }” berhenti di batasnya, { $value }: survei menuntut sesuatu yang tidak dapat dicapai model dengan laju itu.
constant-reverses-fall = { $output } menurun dalam survei, tetapi laju tetap membuatnya naik kembali ke rata-rata masa lalu. Jangan andalkan hasil ini.
constant-reverses-rise = { $output } naik dalam survei, tetapi laju tetap membuatnya turun kembali ke rata-rata masa lalu. Jangan andalkan hasil ini.
fit-not-converged = Pencocokan berhenti sebelum konvergen. Anggap estimasi ini masih kasar.
fit-too-few = Survei terlalu sedikit untuk menguji kecocokan: { $figures } angka untuk { $parameters } laju. Kecocokan sempurna di sini tidak membuktikan apa pun.
nothing-fitted-preset = Nilai bawaan tidak dicocokkan dengan data, jadi tidak ada estimasi untuk diperiksa. Pilih studi yang dicocokkan dengan data.
nothing-fitted-no-series = Belum ada yang dicocokkan, jadi belum ada taksiran untuk diperiksa. Tambahkan pengamatan (--data), lalu pilih yang akan ditaksir (--fit).
nothing-fitted-none-chosen = Belum ada parameter yang dicocokkan dengan pengamatan. Pilih yang akan ditaksir (--fit).
nothing-fitted-one-survey = Satu survei tidak cukup untuk mencocokkan laju, jadi tidak ada estimasi untuk diperiksa. Diperlukan sedikitnya dua.
nothing-fitted-all-held = Semua laju ditetapkan atau dipinjam, jadi tidak ada estimasi untuk diperiksa.

refits-failed = { $failed } dari { $count } pencocokan ulang tidak konvergen dan tidak disertakan. Selangnya mungkin sedikit terlalu sempit.
samples-not-needed = Hasil ini tidak memakai sampel acak, sehingga kunci “samples” tidak dipakai.
samples-adjusted = Kunci “samples” meminta { $asked } pencocokan ulang, di luar batas di sini, sehingga dipakai { $count }.
refits-mostly-failed = { $failed } dari { $count } pencocokan ulang tidak konvergen, terlalu banyak untuk membuat selang.
no-other-future = Masa depan yang satunya tidak dapat digambar. { $cause }
no-bands = Pita ketidakpastian tidak dapat digambar. { $cause }
series-bands-leave-out = Rentang 95% mencakup galat pengamatan. Rentang ini tidak mencakup galat pada nilai yang tidak ditaksir, pada
    keadaan awal, dan pada bentuk model.
bands-leave-out = Rentang 95% mencakup galat survei, baik pada laju yang dicocokkan maupun pada titik awal. Rentang ini tidak mencakup galat pada laju
    dari makalah, pada bentuk model, maupun hal baru di masa depan.

profile-verdict = { $name }: { $verdict }
profile-pinned = dapat ditentukan, antara { $low } dan { $high }.
profile-at-least = terbatas di satu sisi: sedikitnya { $low }, tanpa batas atas.
profile-at-most = terbatas di satu sisi: paling tinggi { $high }, dan bisa serendah batas bawahnya.
profile-undetermined = tidak dapat ditentukan dari survei ini.
profile-points-failed = Model tidak dapat dijalankan pada { $failed } titik profil. Titik itu tidak disertakan.
profile-found-better = Profil menemukan kecocokan yang lebih baik daripada estimasi. Untuk mencocokkan ulang dari sana, atur: { $keys }

samples-failed = { $failed } dari { $count } sampel gagal atau tumbuh tanpa batas, dan tidak disertakan. Hasil ini menggambarkan sisanya.
samples-mostly-failed = { $failed } dari { $count } sampel gagal atau tumbuh tanpa batas. Persempit rentangnya.
output-constant = { $output } tidak berubah pada rentang ini, jadi tidak ada variasi untuk dijelaskan.
sobol-more-samples = Beberapa selang lebih lebar dari { $width }. Perlu lebih banyak sampel sebelum masukan dapat diurutkan.
no-elasticity = Dengan nilai ini bilangan ambangnya { $value }, sehingga tidak memiliki perubahan relatif.
no-threshold = Bilangan ambang tidak berhingga di sini: salah satu laju pembaginya nol.

equilibrium-frozen = Laju yang terus berubah tidak pernah setimbang, jadi tren dimatikan di sini.
equilibrium-timeless = Laju yang bergantung pada waktu tidak pernah setimbang, jadi di sini ditahan pada nilai awalnya.
equilibrium-neutral = Ada nilai eigen nol: suatu jumlah tidak pernah berubah, atau titik setimbangnya membentuk garis. Jadi keadaan akhirnya bergantung pada keadaan awal.
nothing-to-vary = Model ini tidak memiliki parameter untuk divariasikan. Nyatakan satu yang tidak nol, atau beri rentang.
no-equilibrium = Dengan nilai ini model tidak menjadi setimbang: tidak ditemukan titik kesetimbangan di ujung lintasannya.
no-equilibrium-because = Titik kesetimbangan tidak ditemukan. { $cause }

solver-negative = Dengan nilai ini ada kompartemen yang menjadi negatif pada waktu { $time }. Lajunya terlalu cepat untuk langkah bulanan.
trend-needs-surveys = Prakiraan tidak dibuat: untuk itu diperlukan survei dari wilayah itu sendiri.
method-by-default =
    .trend = Hasil ini memakai prakiraan. Pakai --method level untuk tanpa kemajuan lagi, atau --method constant untuk metode makalah.
    .constant = Hasil ini memakai laju tetap dari makalah. Pakai --trend untuk prakiraan, yang rekam jejaknya lebih baik.
trend-shrunk = Tren ditarik ke arah tren yang lazim, yaitu penurunan kejadian stunting baru { $usual }% per tahun. Makin sedikit survei, makin kuat tarikannya.
trend-borrowed = Satu survei tidak menunjukkan tren, jadi dipinjam tren yang lazim: penurunan kejadian stunting baru { $usual }% per tahun.
trend-bands-leave-out = Rentang 95% berlaku untuk temuan survei mendatang. Rentang ini mencakup galat survei, ketidakpastian laju penurunan, dan penyimpangan
    darinya. Rentang ini tidak mencakup ketidakpastian dampak pengungkit, maupun guncangan seperti kelaparan atau perang.
prcc-papers-range = Seperti di makalah, setiap masukan diambil antara { $low } dan { $high }, berapa pun nilai lazimnya. Isi besar variasi agar masukan bervariasi di sekitar nilainya.
seek-out-of-reach = { $lever } saja tidak dapat mencapai { $target }; paling dekat { $value }.
seek-never-surveyed = { $output } belum pernah disurvei di sini, sehingga belum ada angka untuk diturunkan. Tambahkan dulu angkanya pada survei wilayah ini.
seek-worse-on-the-way = “{ $name }” baru membantu pada perubahan penuh sekitar { $change }%. Dalam model ini perubahan yang lebih kecil berakhir lebih buruk daripada tanpa perubahan.
no-map = Peta tidak dapat digambar. { $cause }
levers-are-rates = Pengungkit adalah perubahan pada salah satu laju model, bukan dampak terukur dari program tertentu.
lever-at-limit = Pengungkit akan membawa “{ $name }” ke { $wanted }, sehingga dihentikan pada batasnya, { $limit }.
lever-from-zero = “{ $name }” bernilai nol, sehingga perubahan { $change }% diartikan menjadikannya { $value }.
scenario-backfires = { $output } berakhir lebih tinggi dengan “{ $name }” daripada tanpa perubahan. Dalam model ini dorongan kecil dapat menggeser aliran yang lebih
    efektif, atau hanya menunda kasus. Halaman Capai target menunjukkan besar dorongan yang akan membantu.
place-failed = { $place }: { $cause }
not-surveyed = { $output } belum disurvei di sini.
compare-borrowed = Di { $count } wilayah tidak ada survei untuk lajunya, sehingga nilainya dipinjam dari estimasi makalah untuk Indonesia.
compare-doubtful = Di { $count } wilayah, laju tetap membalik arah survei, atau ada laju yang berhenti di batasnya. Jangan andalkan hasil itu.
compare-odd = Di { $count } wilayah ada satu survei yang menyimpang dari yang lain, dan bobotnya dikurangi. Proyeksi tiap wilayah menyebutkannya.
backtest-too-short = { $count } dari { $of } wilayah tidak dapat diuji: perlu tiga survei yang sedikitnya { $gap } tahun lebih awal daripada survei terakhir.
backtest-every-cutoff = Setiap survei disembunyikan bergiliran: seluruhnya { $count } prakiraan stunting dan wasting. Wilayah dengan deret panjang berbobot lebih besar.
control-not-converged = Pencarian untuk “{ $strategy }” tidak konvergen. Kendalinya adalah yang terbaik yang ditemukan, dan mungkin bukan yang paling baik.
control-relapses = “{ $strategy }” memperpendek kasus tetapi tidak mencegah kasus baru: yang sembuh dapat sakit lagi, sehingga kasus bertambah { $cases }.
cohort-bands = Rentang 95% adalah galat simulasi itu sendiri, yang mengecil jika jumlah anak ditambah. Ketidakpastian parameter tidak tercakup.

strategy-none = Tanpa kendali
strategy-both = Keduanya
strategy-all = Semua sekaligus
strategy-only = { $control } saja
control-needs-continuous = Kendali optimal memerlukan persamaan diferensial, sedangkan model ini bergerak per langkah.
strategy-treatment = Penanganan saja
strategy-nutrition = Gizi saja
strategy-prevention = Pencegahan saja

goal-source = Ditetapkan dalam { $instrument }.
goal-source-cut = Ditetapkan dalam { $instrument } sebagai penurunan jumlah anak stunting { $cut }% dari tahun 2012, dan di sini diubah menjadi prevalensi.
goal-source-cut-assumed = Ditetapkan dalam { $instrument } sebagai penurunan jumlah anak stunting { $cut }% dari tahun 2012, dan di sini diubah menjadi prevalensi
    dengan anggapan jumlah anak tidak berubah.
goal-source-floor = Ditetapkan dalam { $instrument } sebagai penurunan jumlah anak stunting { $cut }% dari tahun 2012. Di sini itu berarti lebih rendah daripada
    populasi yang sehat, sehingga targetnya diganti dengan batas atas kategori “sangat rendah”.
goal-source-typed = Target Anda sendiri.
goal-source-example = Tidak ada target resmi yang berlaku, jadi ini hanya contoh: seperempat di bawah nilai awal.
goal-source-example-ahead = Tidak ada target resmi yang berlaku, jadi ini hanya contoh: seperempat di bawah prakiraan.
constant-bands-leave-out = { $scope } Rentang ini juga menganggap laju tetap, yang jarang terjadi: rentang seperti itu meleset pada sebagian besar
    survei yang disembunyikan. Rentang prakiraan lebih dapat diandalkan.
