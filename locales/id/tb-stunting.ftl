# Model-translated from the English.

tb-stunting = Tuberkulosis dan stunting
    .question = Bagaimana sebaiknya porsi penanganan TBC dan intervensi gizi dari waktu ke waktu?
    .about = Balita stunting dan penduduk berumur lima tahun ke atas dapat terinfeksi, sakit, lalu sembuh. TBC hanya ditularkan oleh orang dewasa yang
        sakit. Penanganan mempercepat kesembuhan, sedangkan intervensi gizi menekan laju infeksi dan laju sakit.
    .paper = Amelia dkk., Mathematics 14(7), 1140.
    .values = Persamaannya disusun ulang dari uraian artikel rujukan, dan mungkin berbeda dari persamaan para penulis. Semua nilai hanya ilustrasi,
        bukan estimasi.
    .source = nilai ilustrasi, dengan model berdasarkan Amelia dkk.
tb-stunting-preset-outbreak = Ilustrasi: stunting menaikkan risiko
    .caveat = Simulasi dimulai saat wabah, yang kemudian mereda, tetapi TBC tetap menyebar perlahan. Balita stunting terinfeksi tiga kali lebih cepat
        daripada orang dewasa, dan jatuh sakit empat kali lebih cepat. Satu dari sepuluh orang dewasa yang terinfeksi akhirnya sakit.
tb-stunting-preset-illustrative = Ilustrasi: TBC tetap ada
    .caveat = Dengan nilai ini, stunting tidak menambah risiko, dan 58% orang dewasa yang terinfeksi jatuh sakit, padahal biasanya 5–10%. Set nilai
        “stunting menaikkan risiko” lebih masuk akal.
tb-stunting-preset-low-transmission = Ilustrasi: TBC berangsur hilang
tb-stunting-threshold = Angka reproduksi R₀
    .meaning = Jumlah orang dewasa yang jatuh sakit karena tertular satu pasien dewasa, ketika belum ada kasus TBC lain. TBC terus ada jika nilainya
        di atas 1, dan berangsur hilang jika di bawah 1.

tb-stunting-s_c = Anak tidak terinfeksi
tb-stunting-l_c = Anak dengan TBC laten
tb-stunting-i_c = Anak sakit TBC
tb-stunting-r_c = Anak sembuh
tb-stunting-s_a = Dewasa tidak terinfeksi
tb-stunting-l_a = Dewasa dengan TBC laten
tb-stunting-i_a = Dewasa sakit TBC
tb-stunting-r_a = Dewasa sembuh

tb-stunting-beta = Penularan
    .meaning = Laju penularan dari satu pasien dewasa ke satu orang lain.
tb-stunting-births = Kelahiran
tb-stunting-sigma = TBC laten menjadi aktif
tb-stunting-eta = Genap lima tahun
tb-stunting-gamma = Kesembuhan TBC
    .meaning = Tanpa penanganan tambahan.
tb-stunting-mu = Kematian
tb-stunting-xi = Penurunan kekebalan
tb-stunting-kappa = Tambahan kesembuhan jika penanganan penuh
tb-stunting-susceptibility = Risiko infeksi pada anak
    .meaning = Kelipatan dari risiko orang dewasa. Menurut artikel rujukan, stunting meningkatkan risiko ini, tetapi besarnya tidak disebutkan.
tb-stunting-progression = Risiko sakit pada anak
    .meaning = Kelipatan dari risiko orang dewasa. Menurut artikel rujukan, stunting meningkatkan risiko ini, tetapi besarnya tidak disebutkan.
tb-stunting-u1 = Tingkat penanganan
tb-stunting-u2 = Tingkat intervensi gizi
tb-stunting-weight_c = Kerugian per anak sakit
    .meaning = Kerugian jika satu anak sakit selama setahun.
tb-stunting-weight_a = Kerugian per orang dewasa sakit
    .meaning = Kerugian jika satu orang dewasa sakit selama setahun.
tb-stunting-cost_1 = Biaya penanganan
    .meaning = Biaya intervensi penuh per tahun adalah separuh angka ini. Intervensi 50% memerlukan seperempat dari biaya itu.
tb-stunting-cost_2 = Biaya intervensi gizi
    .meaning = Biaya intervensi penuh per tahun adalah separuh angka ini. Intervensi 50% memerlukan seperempat dari biaya itu.

tb-stunting-scenario-treatment = Kesembuhan dua kali lipat
tb-stunting-scenario-nutrition = Infeksi dan sakit −25%
