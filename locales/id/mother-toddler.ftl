# Model-translated from the English.

mother-toddler = Ibu dan balita
    .question = Bagaimana gizi untuk balita dan edukasi untuk ibu bekerja bersama?
    .about = Balita berisiko dapat menunjukkan gejala awal lalu menjadi stunting, kecuali bantuan gizi lebih dahulu menjangkaunya. Risikonya naik
        seiring jumlah ibu yang belum mendapat dukungan, dan edukasi memberikan dukungan itu. Balita hanya keluar menurut usia harapan hidup
        70 tahun, sehingga jumlahnya menggambarkan kohort seumur hidup, bukan balita saat ini.
    .paper = Sabran, Annur, dan Laura, BAREKENG 19(4), 2317–2334, 2025.
    .values = Persamaan dan kedua set nilai berasal dari makalah, untuk Sumatera Barat. Sebagian besar lajunya adalah asumsi. Kedua skenario adalah contoh dari kami.
mother-toddler-preset-published = Nilai dari makalah
mother-toddler-preset-intervention = Intervensi dalam makalah
mother-toddler-threshold = Bilangan reproduksi R₀
    .meaning = Di atas 1, stunting bertahan dengan sendirinya dalam model ini; di bawah 1, stunting mereda. Makalah menghitung tiga langkah per putaran, sehingga nilainya berupa akar pangkat tiga.

mother-toddler-s_t = Balita berisiko
mother-toddler-e_t = Balita dengan gejala awal
mother-toddler-in_t = Balita stunting
mother-toddler-r_t = Balita terlindungi
mother-toddler-s_m = Ibu yang belum terjangkau
mother-toddler-in_m = Ibu yang perlu dukungan
mother-toddler-ed_m = Ibu yang mendapat edukasi

mother-toddler-alpha = Munculnya gejala awal
    .meaning = Seberapa cepat balita berisiko menunjukkan gejala awal ketika ibunya perlu dukungan.
mother-toddler-tau = Balita per ibu
    .meaning = Jumlah balita dibagi jumlah ibu.
mother-toddler-beta = Gejala awal menjadi stunting
    .meaning = Satu per 1.000 hari pertama kehidupan.
mother-toddler-gamma = Gizi untuk balita berisiko
    .meaning = Seberapa cepat balita berisiko terlindungi oleh bantuan gizi.
mother-toddler-delta = Gizi setelah gejala awal
    .meaning = Seberapa cepat balita bergejala awal pulih dengan bantuan gizi.
mother-toddler-epsilon = Ibu menjadi perlu dukungan
    .meaning = Seberapa cepat hal itu terjadi di tempat yang balitanya stunting.
mother-toddler-eta = Edukasi untuk semua ibu
    .meaning = Seberapa cepat edukasi menjangkau ibu sebelum mereka perlu dukungan.
mother-toddler-omega = Edukasi untuk ibu yang perlu
    .meaning = Seberapa cepat edukasi menjangkau ibu yang perlu dukungan.
mother-toddler-mu_t = Kematian balita
    .meaning = Satu per masa hidup 70 tahun.
mother-toddler-mu_m = Kematian ibu
    .meaning = Satu per masa hidup 70 tahun.
mother-toddler-births_t = Balita baru
    .meaning = Cukup untuk mempertahankan 393.475 balita.
mother-toddler-births_m = Ibu baru
    .meaning = Cukup untuk mempertahankan 1.351.670 ibu.

mother-toddler-scenario-nutrition = Gizi dua kali lipat
mother-toddler-scenario-education = Edukasi dua kali lipat

mother-toddler-table-R0 = Bilangan reproduksi
mother-toddler-table-equilibrium = Kesetimbangan endemik
mother-toddler-table-3 = Tabel 3, sensitivitas R₀
mother-toddler-table-intervention = R₀ dengan intervensi
mother-toddler-recovered-1 = Tabel 3 dihitung dari laju yang dibulatkan, misalnya 0,0011 untuk γ yang 20% lebih rendah. Kami memakai pembulatan yang sama.
mother-toddler-departure-1 = Dengan nilai intervensi seperti tercetak, rumus makalah menghasilkan R₀ 0,5032, bukan 0,516. Keduanya di bawah 1.
mother-toddler-departure-2 = Dengan intervensi, stunting mereda, tetapi perlu waktu seumur hidup: masih ada 13.347 yang stunting pada hari ke-60.000.
mother-toddler-departure-3 = Dengan nilai makalah, jumlah balita stunting belum setimbang pada hari ke-2.000, yaitu 177.026.
