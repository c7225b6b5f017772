# Model-translated from the English.

bsir = Empat layanan anak
    .question = Dari empat layanan untuk baduta, mana yang paling menekan stunting?
    .about = Bayi dapat menjadi stunting, masuk ke salah satu dari empat layanan, lalu pulih. Setiap langkah membesar seiring jumlah anak yang sudah berada di tujuannya,
        sehingga layanan bersaing untuk anak yang sama, dan dalam jangka panjang hanya yang tercepat yang bertahan.
    .paper = Sari dan Samat, “The Compartment Model with Intervention for Stunting Prevalence”, 2024.
    .values = Persamaannya berasal dari makalah, ditambah arus keluar. Makalah tidak memberi nilai: semua nilai ini hanya ilustrasi, bukan estimasi.
bsir-preset-illustrative = Nilai ilustrasi
bsir-threshold = Bilangan reproduksi R₀
    .meaning = Di atas 1, stunting bertahan dalam model ini; di bawah 1, stunting mereda. Layanan tidak mengubahnya, karena layanan hanya tumbuh di tempat yang sudah ada stunting.

bsir-b = Bayi tidak stunting
bsir-s = Stunting
bsir-h = Datang ke posyandu
bsir-m = Dukungan ASI
bsir-c = MP-ASI
bsir-z = Imunisasi
bsir-r = Pulih

bsir-alpha = Kelahiran
    .meaning = Bayi baru setiap tahun, sebagai proporsi dari seluruh baduta.
bsir-mu = Keluar dari kelompok
    .meaning = Seberapa cepat anak genap dua tahun atau meninggal.
bsir-beta = Menjadi stunting
    .meaning = Seberapa cepat bayi menjadi stunting, per proporsi anak yang sudah stunting.
bsir-gamma_1 = Pemanfaatan posyandu
bsir-gamma_2 = Pemanfaatan dukungan ASI
bsir-gamma_3 = Pemanfaatan MP-ASI
bsir-gamma_4 = Pemanfaatan imunisasi
bsir-delta_1 = Pulih lewat posyandu
bsir-delta_2 = Pulih dengan ASI
bsir-delta_3 = Pulih dengan MP-ASI
bsir-delta_4 = Pulih dengan imunisasi
bsir-exits = Siapa yang keluar
    .meaning = Teks makalah menyebut arus keluar yang tidak ada dalam persamaannya. Tanpa itu populasi tumbuh terus.
    .v0 = Hanya bayi, seperti tercetak
    .v1 = Semua
bsir-steps = Waktu
    .meaning = Persamaan diferensial, atau persamaan beda dengan satu langkah per bulan.
    .vcontinuous = Kontinu
    .vmonthly = Langkah bulanan

bsir-scenario-health_posts = Posyandu ×3
bsir-scenario-breastfeeding = ASI ×3
bsir-scenario-feeding = MP-ASI ×3
bsir-scenario-immunisation = Imunisasi ×3
