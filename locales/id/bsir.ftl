# Model-translated from the English.

bsir = Empat layanan anak
    .question = Dari empat layanan untuk baduta, mana yang paling menekan stunting?
    .about = Bayi dapat mengalami stunting, mendapat salah satu dari empat layanan, lalu pulih. Makin banyak anak di kelompok tujuan, makin cepat
        perpindahannya. Akibatnya, keempat layanan berebut sasaran yang sama, dan dalam jangka panjang hanya layanan tercepat yang bertahan.
    .paper = Sari dan Samat, “The Compartment Model with Intervention for Stunting Prevalence”, 2024.
    .values = Persamaannya berasal dari artikel rujukan, ditambah aliran keluar. Artikel itu tidak mencantumkan nilai, jadi semua nilai di sini hanya
        ilustrasi, bukan estimasi.
    .source = nilai ilustrasi, dengan model berdasarkan Sari dan Samat, 2024.
bsir-preset-illustrative = Nilai ilustrasi
bsir-threshold = Angka reproduksi R₀
    .meaning = Dalam model ini, stunting terus ada jika nilainya di atas 1, dan berangsur hilang jika di bawah 1. Layanan tidak mengubah nilai ini,
        karena baru berkembang setelah ada kasus stunting.

bsir-b = Bayi tidak stunting
bsir-s = Stunting
bsir-h = Datang ke posyandu
bsir-m = Dukungan menyusui
bsir-c = MP-ASI
bsir-z = Imunisasi
bsir-r = Pulih

bsir-alpha = Kelahiran
    .meaning = Jumlah kelahiran per tahun, sebagai proporsi dari seluruh baduta.
bsir-mu = Keluar dari kelompok
    .meaning = Laju anak keluar karena genap dua tahun atau meninggal.
bsir-beta = Kasus baru stunting
    .meaning = Laju kasus baru stunting pada bayi, per proporsi anak yang sudah stunting.
bsir-gamma_1 = Pemanfaatan posyandu
bsir-gamma_2 = Pemanfaatan dukungan menyusui
bsir-gamma_3 = Pemanfaatan MP-ASI
bsir-gamma_4 = Pemanfaatan imunisasi
bsir-delta_1 = Pemulihan melalui posyandu
bsir-delta_2 = Pemulihan dengan ASI
bsir-delta_3 = Pemulihan dengan MP-ASI
bsir-delta_4 = Pemulihan dengan imunisasi
bsir-exits = Kelompok yang keluar
    .meaning = Uraian artikel menyebut aliran keluar yang tidak ada dalam persamaannya. Tanpa aliran itu, populasi terus bertambah.
    .v0 = Hanya bayi, sesuai artikel
    .v1 = Semua
bsir-steps = Waktu
    .meaning = Persamaan diferensial, atau persamaan beda dengan satu langkah per bulan.
    .vcontinuous = Kontinu
    .vmonthly = Diskret bulanan

bsir-scenario-health_posts = Posyandu ×3
bsir-scenario-breastfeeding = ASI ×3
bsir-scenario-feeding = MP-ASI ×3
bsir-scenario-immunisation = Imunisasi ×3
