# Model-translated from the English.

wasting-stunting = Wasting dan stunting
    .question = Apakah target stunting dan wasting akan tercapai, dan apa yang diperlukan?
    .about = Balita dapat berpindah di antara empat status gizi menurut BB/TB. Selain itu, setiap balita tergolong stunting atau tidak. Wasting
        meningkatkan risiko stunting, begitu pula sebaliknya. Bayi baru lahir masuk ke populasi, dan anak yang genap lima tahun keluar.
    .paper = Rahmi, Ekasasmita, Fajri, Nisardi, Kusnaeni, dan Nurahmad, “Modeling Coupled Wasting–Stunting Dynamics and Chronic
        Undernutrition Persistence in Indonesia”, doi:10.19139/soic-2310-5070-3543.
    .values = Persamaan dan lajunya berasal dari artikel rujukan. Tiga nilai input yang tidak dicantumkan dihitung balik dari tabel-tabelnya.
    .rest = Tidak stunting
    .source = nilai dari Rahmi dkk.
    .knock-on = Wasting meningkatkan risiko stunting. Geser slider untuk melihat besar pengaruhnya.
wasting-stunting-preset-published = Nilai dari artikel rujukan
wasting-stunting-threshold = Indeks wasting
    .meaning = Indeks R_W dalam artikel rujukan membandingkan laju kasus baru wasting dengan laju anak keluar dari kelompok itu. Indeks ini bukan
        ambang epidemi: wasting tidak menular, sehingga tidak hilang meskipun indeksnya di bawah 1.

wasting-stunting-o = Gizi lebih
wasting-stunting-n = Gizi baik
wasting-stunting-w = Gizi kurang
wasting-stunting-v = Gizi buruk
wasting-stunting-s = Stunting

wasting-stunting-stunting = Stunting
    .meaning = Balita pendek dan sangat pendek menurut TB/U
wasting-stunting-wasting = Wasting
    .meaning = Balita gizi kurang dan gizi buruk menurut BB/TB
wasting-stunting-moderate_wasting = Gizi kurang
wasting-stunting-severe_wasting = Gizi buruk
    .meaning = Balita yang sangat kurus menurut BB/TB, hingga membahayakan
wasting-stunting-overweight = Gizi lebih
wasting-stunting-normal = Gizi baik

wasting-stunting-gamma_nw = Kasus baru gizi kurang
    .meaning = Laju balita gizi baik menjadi gizi kurang.
    .source = Hasil kalibrasi artikel rujukan adalah 0,0219, dengan interval 95% 0,0204–0,0249. Hasil kami untuk Indonesia lebih rendah, karena angka
        BBLR dalam surveinya lebih tinggi sehingga lebih banyak wasting yang berasal dari BBLR.
    .lever = Cegah wasting
    .less = kasus baru gizi kurang turun { $size }
    .more = kasus baru gizi kurang naik { $size }
wasting-stunting-gamma_ws = Gizi kurang menjadi gizi buruk
    .meaning = Laju balita gizi kurang menjadi gizi buruk.
    .source = Estimasi artikel rujukan: 0,0178 (interval kepercayaan 95%: 0,0068–0,0640).
    .less = kasus gizi kurang yang menjadi gizi buruk turun { $size }
    .more = kasus gizi kurang yang menjadi gizi buruk naik { $size }
wasting-stunting-lambda_0 = Kasus baru stunting
    .meaning = Laju balita yang semula tidak stunting menjadi stunting.
    .source = Estimasi artikel rujukan: 0,0442 (interval kepercayaan 95%: 0,0421–0,0538).
    .lever = Cegah stunting
    .less = kasus baru stunting turun { $size }
    .more = kasus baru stunting naik { $size }
wasting-stunting-phi_w = Pemulihan gizi kurang
    .meaning = Laju balita gizi kurang kembali menjadi gizi baik.
    .source = Dari artikel rujukan, berdasarkan proporsi anak yang pulih dengan pemberian makanan tambahan (PMT).
    .lever = Tangani gizi kurang
    .less = laju pemulihan gizi kurang turun { $size }
    .more = laju pemulihan gizi kurang naik { $size }
wasting-stunting-phi_sw = Pemulihan gizi buruk
    .meaning = Laju balita gizi buruk kembali menjadi gizi baik.
    .source = Dari artikel rujukan: setengah dari laju untuk gizi kurang.
    .lever = Tangani gizi buruk
    .less = laju pemulihan gizi buruk turun { $size }
    .more = laju pemulihan gizi buruk naik { $size }
wasting-stunting-phi_s = Pemulihan stunting
    .meaning = Laju balita stunting mencapai tinggi badan normal (tumbuh kejar).
    .source = Dari artikel: cakupan rujukan 0,58% dikali efektivitas 166 dari 381.
    .lever = Tangani stunting
    .less = laju pemulihan stunting turun { $size }
    .more = laju pemulihan stunting naik { $size }
wasting-stunting-alpha = Tambahan risiko stunting jika wasting
    .meaning = Tambahan risiko stunting pada anak wasting: 0,8 berarti 80% lebih tinggi.
    .source = Dari artikel rujukan, berdasarkan risiko relatif yang telah dipublikasikan.
    .less = tambahan risiko stunting pada anak wasting turun { $size }
    .more = tambahan risiko stunting pada anak wasting naik { $size }
wasting-stunting-eta = Tambahan risiko wasting jika stunting
    .meaning = Tambahan risiko wasting pada anak stunting: 0,5 berarti 50% lebih tinggi.
    .source = Asumsi dalam artikel rujukan.
wasting-stunting-mu = Kematian
    .meaning = Laju kematian balita, karena sebab apa pun.
    .source = Dari artikel rujukan, berdasarkan statistik nasional.
wasting-stunting-delta = Genap lima tahun
    .meaning = Laju anak keluar dari kelompok umur balita.
    .source = Satu dibagi lima tahun.
wasting-stunting-q_w = BBLR
    .meaning = Proporsi bayi berat lahir rendah, yaitu di bawah 2,5 kg.
    .source = Dihitung balik dari Tabel 6 artikel rujukan. Diganti dengan data survei wilayah jika tersedia.
    .lever = Turunkan BBLR
    .set = { $value } bayi lahir dengan berat badan rendah
wasting-stunting-gamma_no = Kasus baru gizi lebih
    .meaning = Laju balita gizi baik menjadi gizi lebih.
    .source = Dihitung balik dari Tabel 11 artikel rujukan. Saat kalibrasi, nilainya diatur agar prevalensi gizi lebih tetap.
wasting-stunting-gamma_on = Pemulihan gizi lebih
    .meaning = Laju balita gizi lebih kembali menjadi gizi baik.
    .source = Dihitung balik dari Tabel 11 artikel rujukan.
wasting-stunting-lbw_share = Bayi BBLR yang lahir wasting
    .meaning = Proporsi bayi BBLR yang sudah wasting sejak lahir.
    .source = Tambahan dari Tumbuh; nilai 1 sama dengan model artikel rujukan. Saat kalibrasi, nilainya diturunkan bila perlu agar sesuai dengan
        survei.
wasting-stunting-lambda_trend = Penurunan kasus baru stunting per tahun
    .meaning = Kecepatan turunnya laju kasus baru stunting: 0,03 berarti sekitar 3% per tahun.
    .source = Tambahan dari Tumbuh; nilai 0 sama dengan model artikel rujukan.
wasting-stunting-gamma_trend = Penurunan kasus baru wasting per tahun
    .meaning = Kecepatan turunnya laju kasus baru wasting: 0,03 berarti sekitar 3% per tahun.
    .source = Tambahan dari Tumbuh; nilai 0 sama dengan model artikel rujukan.
wasting-stunting-equations = Bentuk persamaan
    .meaning = Pilih apakah setiap anak yang keluar dari satu kelompok selalu masuk ke kelompok lain, atau persamaan dipakai persis seperti dalam
        artikel rujukan.
    .source = Tambahan dari Tumbuh, sebagai pembanding.
    .vconserving = Jumlah anak tetap
    .vprinted = Sesuai artikel
wasting-stunting-weight_stunting = Kerugian akibat stunting
    .meaning = Kerugian per satu poin persen stunting selama setahun.
wasting-stunting-weight_wasting = Kerugian akibat wasting
    .meaning = Kerugian per satu poin persen wasting selama setahun.
wasting-stunting-cost_1 = Biaya pencegahan
    .meaning = Intervensi penuh mencegah semua kasus baru stunting dan wasting, dengan biaya per tahun separuh angka ini. Intervensi 50% memerlukan
        seperempat dari biaya itu.
wasting-stunting-cost_2 = Biaya penanganan
    .meaning = Intervensi penuh melipatduakan ketiga laju pemulihan, dengan biaya per tahun separuh angka ini. Intervensi 50% memerlukan seperempat
        dari biaya itu.

wasting-stunting-scenario-moderate = Penanganan +25%
wasting-stunting-scenario-intensive = Penanganan +50%

wasting-stunting-table-3 = Tabel 3, pengaruh pada gizi kurang
wasting-stunting-table-4 = Tabel 4, pengaruh pada gizi buruk
wasting-stunting-table-5 = Tabel 5, pengaruh pada stunting
wasting-stunting-table-6 = Tabel 6, elastisitas R_W
wasting-stunting-table-7 = Tabel 7, indeks Sobol gizi kurang
wasting-stunting-table-8 = Tabel 8, indeks Sobol gizi buruk
wasting-stunting-table-9 = Tabel 9, indeks Sobol stunting
wasting-stunting-table-10 = Tabel 10, indeks Sobol R_W
wasting-stunting-table-11 = Tabel 11, skenario
wasting-stunting-recovered-1 = Dua laju gizi lebih (0,05 dan 0,10 per tahun) tidak dicantumkan. Kami menghitungnya balik dari Tabel 11.
wasting-stunting-recovered-2 = Angka BBLR 3,7% dihitung dari Tabel 6.
wasting-stunting-recovered-3 = Kondisi awal berasal dari tabel artikel rujukan dan survei 2017.
wasting-stunting-recovered-4 = Rentang Sobol tidak dicantumkan. Sebaran seragam ±20% menghasilkan tabel yang sama.
wasting-stunting-unchecked-1 = Laju hasil kalibrasi, intervalnya, dan nilai ketidaksesuaian 0,00161 didasarkan pada tabel survei yang tidak
    dicantumkan dalam artikel.
wasting-stunting-departure-1 = Pada persamaan 14–17 dalam artikel, jumlah anak tidak tetap: total proporsinya menjadi 100,6% pada 2045. Kami memakai
    bentuk yang jumlah anaknya tetap. Hasilnya juga lebih dekat dengan Tabel 11, sehingga kemungkinan bentuk inilah yang dipakai penulisnya. Bentuk
    asli artikel dapat dipilih di halaman ini.
wasting-stunting-departure-2 = “Kesetimbangan bebas wasting” dalam artikel sebenarnya tidak setimbang selama anak masih bisa mengalami wasting. Jadi,
    R_W di bawah 1 tidak berarti wasting akan hilang. Kami menampilkan kesetimbangan yang sebenarnya sebagai pembanding.
wasting-stunting-departure-3 = Angka R_W dalam artikel dihitung dari stunting 2024, padahal rumusnya memakai nilai setimbang dan menghasilkan
    0,058755. Kami mengikuti angka yang dipublikasikan.
wasting-stunting-departure-4 = Dengan laju hasil hitung balik, gizi lebih akan naik hingga 13%. Saat kalibrasi, angkanya dibuat tetap sesuai survei
    terakhir.
wasting-stunting-departure-5 = Artikel mengasumsikan semua bayi BBLR lahir dengan wasting, sehingga angka wasting melebihi kenyataan di banyak negara.
    Saat kalibrasi, proporsi itu diturunkan bila perlu.
wasting-stunting-departure-6 = Dengan laju tetap, semua proyeksi mendatar dalam waktu sekitar sepuluh tahun. Pada prediksi, laju kasus baru stunting
    dan wasting dapat terus menurun.
wasting-stunting-departure-7 = Menurut Tabel 1, anak gizi buruk yang pulih menjadi gizi kurang, sedangkan dalam persamaan yang tercantum mereka tidak
    masuk ke kelompok mana pun. Kami mengembalikannya ke gizi baik, dan hasilnya sama dengan Tabel 11.
