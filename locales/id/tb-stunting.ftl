# Model-translated from the English.

tb-stunting = Tuberkulosis dan stunting
    .question = Bagaimana upaya sebaiknya dibagi dari waktu ke waktu antara penanganan TBC dan gizi?
    .about = Balita stunting, dan semua yang lebih tua, dapat terinfeksi, sakit, lalu sembuh. Hanya orang dewasa yang sakit yang menularkan TBC.
        Penanganan mempercepat kesembuhan; gizi memperlambat infeksi maupun sakit.
    .paper = Amelia dkk., Mathematics 14(7), 1140.
    .values = Persamaannya disusun ulang dari uraian makalah, dan mungkin berbeda dari persamaan para penulis. Semua nilai hanya ilustrasi, bukan estimasi.
tb-stunting-preset-illustrative = Ilustrasi: TBC bertahan
tb-stunting-preset-low-transmission = Ilustrasi: TBC mereda
tb-stunting-threshold = Bilangan reproduksi R₀
    .meaning = Jumlah orang dewasa yang sakit karena satu orang dewasa sakit, ketika belum ada orang lain yang terkena TBC. Di atas 1 TBC bertahan; di bawah 1 mereda.

tb-stunting-s_c = Anak tidak terinfeksi
tb-stunting-l_c = Anak dengan TBC laten
tb-stunting-i_c = Anak sakit TBC
tb-stunting-r_c = Anak sembuh
tb-stunting-s_a = Dewasa tidak terinfeksi
tb-stunting-l_a = Dewasa dengan TBC laten
tb-stunting-i_a = Dewasa sakit TBC
tb-stunting-r_a = Dewasa sembuh

tb-stunting-beta = Penularan
    .meaning = Seberapa cepat satu orang dewasa yang sakit menulari satu orang lain.
tb-stunting-births = Kelahiran
tb-stunting-sigma = TBC laten menjadi aktif
tb-stunting-eta = Genap lima tahun
tb-stunting-gamma = Sembuh dari TBC
    .meaning = Tanpa upaya penanganan tambahan.
tb-stunting-mu = Kematian
tb-stunting-xi = Kekebalan memudar
tb-stunting-kappa = Tambahan kesembuhan pada upaya penuh
tb-stunting-susceptibility = Risiko infeksi pada anak
    .meaning = Sebagai kelipatan risiko orang dewasa. Makalah menyebut stunting menaikkannya, tetapi tidak menyebut besarnya.
tb-stunting-progression = Risiko sakit pada anak
    .meaning = Sebagai kelipatan risiko orang dewasa. Makalah menyebut stunting menaikkannya, tetapi tidak menyebut besarnya.
tb-stunting-u1 = Upaya penanganan
tb-stunting-u2 = Upaya gizi
tb-stunting-weight_c = Kerugian satu anak sakit
    .meaning = Biaya satu anak yang sakit selama satu tahun.
tb-stunting-weight_a = Kerugian satu orang dewasa sakit
    .meaning = Biaya satu orang dewasa yang sakit selama satu tahun.
tb-stunting-cost_1 = Biaya penanganan
    .meaning = Upaya penuh berbiaya setengah angka ini per tahun. Setengah upaya berbiaya seperempatnya.
tb-stunting-cost_2 = Biaya gizi
    .meaning = Upaya penuh berbiaya setengah angka ini per tahun. Setengah upaya berbiaya seperempatnya.

tb-stunting-scenario-treatment = Kesembuhan dua kali lipat
tb-stunting-scenario-nutrition = Infeksi dan sakit −25%
