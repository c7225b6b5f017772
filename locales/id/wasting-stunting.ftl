# Model-translated from the English.

wasting-stunting = Wasting dan stunting
    .question = Akankah stunting dan wasting mencapai targetnya, dan apa yang diperlukan?
    .about = Balita berpindah di antara empat status gizi menurut BB/TB. Terpisah dari itu, setiap anak mengalami stunting atau tidak. Wasting menaikkan
        risiko stunting, dan stunting menaikkan risiko wasting. Bayi baru lahir masuk, dan anak yang genap lima tahun keluar.
    .paper = Rahmi, Ekasasmita, Fajri, Nisardi, Kusnaeni, dan Nurahmad, “Modeling Coupled Wasting–Stunting Dynamics and Chronic
        Undernutrition Persistence in Indonesia”, doi:10.19139/soic-2310-5070-3543.
    .values = Persamaan dan lajunya berasal dari makalah. Tiga masukan yang tidak tercetak di sana dihitung balik dari tabel-tabelnya.
    .rest = Tidak stunting
wasting-stunting-preset-published = Nilai dari makalah
wasting-stunting-threshold = Indeks wasting
    .meaning = Indeks R_W dari makalah membandingkan laju anak mengalami wasting dengan laju mereka keluar darinya. Ini bukan ambang
        epidemi: wasting tidak menular, sehingga tidak hilang meskipun indeksnya di bawah 1.

wasting-stunting-o = Gizi lebih
wasting-stunting-n = Gizi baik
wasting-stunting-w = Gizi kurang
wasting-stunting-v = Gizi buruk
wasting-stunting-s = Stunting

wasting-stunting-stunting = Stunting
    .meaning = Balita yang terlalu pendek untuk umurnya
wasting-stunting-wasting = Wasting
    .meaning = Balita yang terlalu kurus untuk tingginya: gizi kurang dan gizi buruk
wasting-stunting-moderate_wasting = Gizi kurang
wasting-stunting-severe_wasting = Gizi buruk
    .meaning = Balita yang sangat kurus untuk tingginya
wasting-stunting-overweight = Gizi lebih
wasting-stunting-normal = Gizi baik

wasting-stunting-gamma_nw = Menjadi gizi kurang
    .meaning = Seberapa cepat anak bergizi baik menjadi gizi kurang.
    .source = Hasil pencocokan di makalah: 0,0219, dengan selang 95% 0,0204–0,0249.
    .lever = Cegah wasting
wasting-stunting-gamma_ws = Menjadi gizi buruk
    .meaning = Seberapa cepat anak gizi kurang menjadi gizi buruk.
    .source = Hasil pencocokan di makalah: 0,0178, dengan selang 95% 0,0068–0,0640.
wasting-stunting-lambda_0 = Menjadi stunting
    .meaning = Seberapa cepat anak yang tidak stunting menjadi stunting.
    .source = Hasil pencocokan di makalah: 0,0442, dengan selang 95% 0,0421–0,0538.
    .lever = Cegah stunting
wasting-stunting-phi_w = Pulih dari gizi kurang
    .meaning = Seberapa cepat anak gizi kurang kembali bergizi baik.
    .source = Makalah, dari proporsi anak yang pulih dengan pemberian makanan tambahan (PMT).
    .lever = Tangani gizi kurang
wasting-stunting-phi_sw = Pulih dari gizi buruk
    .meaning = Seberapa cepat anak gizi buruk kembali bergizi baik.
    .source = Makalah: setengah dari laju untuk gizi kurang.
    .lever = Tangani gizi buruk
wasting-stunting-phi_s = Pulih dari stunting
    .meaning = Seberapa cepat anak stunting mengejar tinggi badannya.
    .source = Makalah: cakupan rujukan 0,58% dikali efektivitas 166 dari 381.
    .lever = Tangani stunting
wasting-stunting-alpha = Tambahan risiko stunting jika wasting
    .meaning = Tambahan risiko stunting pada anak wasting: 0,8 berarti 80% lebih tinggi.
    .source = Makalah, dari risiko relatif yang telah dipublikasikan.
wasting-stunting-eta = Tambahan risiko wasting jika stunting
    .meaning = Tambahan risiko wasting pada anak stunting: 0,5 berarti 50% lebih tinggi.
    .source = Asumsi dalam makalah.
wasting-stunting-mu = Kematian
    .meaning = Laju kematian balita, karena sebab apa pun.
    .source = Makalah, dari statistik nasional.
wasting-stunting-delta = Genap lima tahun
    .meaning = Seberapa cepat anak keluar dari kelompok balita.
    .source = Satu per lima tahun.
wasting-stunting-q_w = BBLR
    .meaning = Proporsi bayi berat lahir rendah, yaitu di bawah 2,5 kg.
    .source = Dihitung balik dari Tabel 6 makalah. Diganti dengan survei wilayah jika tersedia.
    .lever = Turunkan BBLR
wasting-stunting-gamma_no = Menjadi gizi lebih
    .meaning = Seberapa cepat anak bergizi baik menjadi gizi lebih.
    .source = Dihitung balik dari Tabel 11 makalah. Pada studi yang dicocokkan, nilainya diatur agar gizi lebih tetap.
wasting-stunting-gamma_on = Keluar dari gizi lebih
    .meaning = Seberapa cepat anak gizi lebih kembali bergizi baik.
    .source = Dihitung balik dari Tabel 11 makalah.
wasting-stunting-lbw_share = Bayi BBLR yang lahir wasting
    .meaning = Proporsi bayi BBLR yang sudah wasting sejak lahir.
    .source = Tambahan dari Tumbuh; nilai 1 menghasilkan model makalah. Studi yang dicocokkan menurunkannya jika survei menuntut demikian.
wasting-stunting-lambda_trend = Penurunan tahunan stunting baru
    .meaning = Seberapa cepat laju menjadi stunting menurun: 0,03 berarti sekitar 3% per tahun.
    .source = Tambahan dari Tumbuh; nilai 0 menghasilkan model makalah.
wasting-stunting-gamma_trend = Penurunan tahunan wasting baru
    .meaning = Seberapa cepat laju menjadi wasting turun: 0,03 berarti sekitar 3% per tahun.
    .source = Ditambahkan oleh Tumbuh; 0 menghasilkan model makalah.
wasting-stunting-equations = Bentuk persamaan
    .meaning = Apakah setiap anak yang keluar dari satu status masuk ke status lain, atau persamaan dipakai seperti tercetak di makalah.
    .source = Tambahan dari Tumbuh, sebagai pembanding.
    .vconserving = Jumlah anak tetap
    .vprinted = Seperti tercetak
wasting-stunting-weight_stunting = Kerugian stunting
    .meaning = Biaya satu poin persentase stunting selama satu tahun.
wasting-stunting-weight_wasting = Kerugian wasting
    .meaning = Biaya satu poin persentase wasting selama satu tahun.
wasting-stunting-cost_1 = Biaya pencegahan
    .meaning = Upaya penuh menghentikan semua stunting dan wasting baru, dengan biaya setengah angka ini per tahun. Setengah upaya berbiaya seperempatnya.
wasting-stunting-cost_2 = Biaya penanganan
    .meaning = Upaya penuh menggandakan ketiga laju pemulihan, dengan biaya setengah angka ini per tahun. Setengah upaya berbiaya seperempatnya.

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
wasting-stunting-recovered-1 = Dua laju gizi lebih, 0,05 dan 0,10 per tahun, tidak tercetak. Kami menghitungnya balik dari Tabel 11.
wasting-stunting-recovered-2 = BBLR 3,7% diturunkan dari Tabel 6.
wasting-stunting-recovered-3 = Keadaan awal berasal dari tabel makalah dan survei 2017.
wasting-stunting-recovered-4 = Rentang Sobol tidak tercetak. Sebaran merata ±20% menghasilkan tabel yang sama.
wasting-stunting-unchecked-1 = Laju hasil pencocokan, selangnya, dan ketidakcocokan 0,00161 bertumpu pada tabel survei yang tidak tercetak di makalah.
wasting-stunting-departure-1 = Seperti tercetak, persamaan 14–17 tidak menjaga jumlah anak: total proporsinya menjadi 100,6% pada 2045. Kami memakai bentuk yang
    menjaganya. Bentuk ini juga lebih dekat dengan Tabel 11 makalah, sehingga mungkin inilah yang dijalankan para penulis. Anda dapat beralih ke bentuk tercetak di halaman ini.
wasting-stunting-departure-2 = “Kesetimbangan bebas wasting” di makalah tidak setimbang selama masih ada anak yang bisa mengalami wasting, sehingga R_W di bawah 1 tidak
    berarti wasting hilang. Kami menampilkan kesetimbangan yang sebenarnya di sampingnya.
wasting-stunting-departure-3 = R_W yang dipublikasikan memakai stunting 2024, sedangkan rumus makalah memakai nilai setimbangnya dan menghasilkan 0,058755. Kami mengikuti angka yang dipublikasikan.
wasting-stunting-departure-4 = Laju hasil hitung balik akan menaikkan gizi lebih hingga 13%. Studi yang dicocokkan menahannya pada survei terakhir.
wasting-stunting-departure-5 = Makalah menganggap semua bayi BBLR lahir dengan wasting, melebihi angka wasting di banyak negara. Studi yang dicocokkan menurunkan proporsi itu bila perlu.
wasting-stunting-departure-6 = Laju yang tetap membuat setiap proyeksi mendatar dalam sekitar sepuluh tahun. Dalam prakiraan, laju kasus baru stunting dan wasting dibiarkan menurun.
