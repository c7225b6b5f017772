# Model-translated from the English.

mother-toddler = Ibu dan balita
    .question = Bagaimana intervensi gizi balita dan edukasi ibu saling mendukung?
    .about = Balita berisiko dapat menunjukkan gejala awal lalu mengalami stunting, kecuali lebih dulu mendapat intervensi gizi. Makin banyak ibu yang
        belum mendapat pendampingan, makin tinggi risikonya; pendampingan diberikan melalui edukasi. Balita baru keluar dari model sesuai umur harapan
        hidup 70 tahun, sehingga jumlahnya menggambarkan kohort seumur hidup, bukan balita saat ini.
    .paper = Sabran, Annur, dan Laura, “Dynamic Analysis of the Mathematical Model for Stunting with Nutrition and Education
        Interventions”, BAREKENG 19(4), 2317–2334, 2025.
    .values = Persamaan dan kedua set nilai berasal dari artikel rujukan, untuk Sumatera Barat. Sebagian besar lajunya adalah asumsi. Kedua skenario
        adalah contoh dari kami.
    .source = Sabran, Annur, dan Laura, 2025.
    .caveat = Dalam model ini balita stunting tidak pernah pulih, dan tetap terhitung sampai umur 70 tahun. Jadi, ini bukan jumlah balita saat ini.
mother-toddler-preset-published = Nilai dari artikel rujukan
    .caveat = Dengan nilai dari artikel, edukasi dua kali lipat hampir tidak berpengaruh: 99% balita berisiko sudah bergejala dalam sepuluh hari, jauh
        sebelum ibunya mendapat edukasi. Artikel memakai angka 94,9 kasus per hari sebagai laju per balita.
mother-toddler-preset-intervention = Intervensi dalam artikel rujukan
    .caveat = Kasus baru segera berhenti, tetapi yang sudah stunting baru keluar saat meninggal. Karena itu, simulasi dalam artikel berlangsung 60.000
        hari, atau 164 tahun.
mother-toddler-threshold = Angka reproduksi R₀
    .meaning = Dalam model ini, stunting terus ada jika nilainya di atas 1, dan berangsur hilang jika di bawah 1. Artikel rujukan menghitung tiga
        tahap per siklus, sehingga nilainya berupa akar pangkat tiga.

mother-toddler-s_t = Balita berisiko
mother-toddler-e_t = Balita dengan gejala awal
mother-toddler-in_t = Balita stunting
mother-toddler-r_t = Balita terlindungi
mother-toddler-s_m = Ibu yang belum terjangkau
mother-toddler-in_m = Ibu yang perlu pendampingan
mother-toddler-ed_m = Ibu yang mendapat edukasi

mother-toddler-alpha = Munculnya gejala awal
    .meaning = Laju munculnya gejala awal pada balita berisiko yang ibunya perlu pendampingan.
mother-toddler-tau = Balita per ibu
    .meaning = Jumlah balita dibagi jumlah ibu.
mother-toddler-beta = Gejala awal menjadi stunting
    .meaning = Satu dibagi 1.000 Hari Pertama Kehidupan (HPK).
mother-toddler-gamma = Intervensi gizi balita berisiko
    .meaning = Laju balita berisiko menjadi terlindungi berkat intervensi gizi.
mother-toddler-delta = Intervensi gizi setelah gejala awal
    .meaning = Laju pemulihan balita bergejala awal yang mendapat intervensi gizi.
mother-toddler-epsilon = Ibu mulai perlu pendampingan
    .meaning = Laju ibu mulai memerlukan pendampingan ketika ada balita stunting.
mother-toddler-eta = Edukasi untuk semua ibu
    .meaning = Laju pemberian edukasi kepada ibu sebelum mereka perlu pendampingan.
mother-toddler-omega = Edukasi ibu yang perlu pendampingan
    .meaning = Laju pemberian edukasi kepada ibu yang perlu pendampingan.
mother-toddler-mu_t = Kematian balita
    .meaning = Satu dibagi umur harapan hidup 70 tahun.
mother-toddler-mu_m = Kematian ibu
    .meaning = Satu dibagi umur harapan hidup 70 tahun.
mother-toddler-births_t = Balita baru
    .meaning = Diatur agar jumlah balita tetap 393.475.
mother-toddler-births_m = Ibu baru
    .meaning = Diatur agar jumlah ibu tetap 1.351.670.

mother-toddler-scenario-nutrition = Intervensi gizi ×2
mother-toddler-scenario-education = Edukasi ×2

mother-toddler-table-R0 = Angka reproduksi
mother-toddler-table-equilibrium = Kesetimbangan endemik
mother-toddler-table-3 = Tabel 3, sensitivitas R₀
mother-toddler-table-intervention = R₀ dengan intervensi
mother-toddler-recovered-1 = Tabel 3 dihitung dari laju yang dibulatkan, misalnya 0,0011 untuk γ yang 20% lebih rendah. Kami memakai pembulatan yang sama.
mother-toddler-departure-1 = Dengan nilai intervensi yang tercantum, rumus dalam artikel menghasilkan R₀ 0,5032, bukan 0,516. Keduanya di bawah 1.
mother-toddler-departure-2 = Dengan intervensi, stunting berangsur hilang, tetapi perlu waktu seumur hidup: pada hari ke-60.000 masih ada 13.347
    kasus.
mother-toddler-departure-3 = Dengan nilai dari artikel, jumlah balita stunting pada hari ke-2.000 adalah 177.026 dan belum setimbang.
