# Model-translated from the English.

child-cohort = Kohort anak
    .question = Anak mana yang mengalami stunting, pada umur berapa, dan apa dampak layanan bagi mereka?
    .about = Setiap anak dalam simulasi memiliki jenis kelamin, kondisi rumah tangga, dan riwayat lahir, lalu dipantau tiap bulan hingga umur lima
        tahun. Penyakit dan kemiskinan meningkatkan risiko stunting. Setiap tiga bulan, status anak stunting dapat memburuk atau membaik satu tingkat,
        dan layanan PMBA dapat memperbaikinya satu tingkat.
    .paper = Modul stunting dalam model Thanzi La Onse untuk Malawi: dokumentasi, Tabel 6 dan 7, serta file data publiknya.
    .values = Sebagian besar nilai berasal dari publikasi untuk Malawi. Nilai yang disebut “dummy” dalam sumbernya ditandai sebagai nilai sementara,
        dan asumsi kami sebagai ilustrasi.
    .source = simulasi berdasarkan model Thanzi La Onse untuk Malawi.
child-cohort-preset-calibrated = Dikalibrasi dengan prevalensi survei
    .caveat = Laju kasus baru dihitung agar prevalensi tiap umur tetap sesuai survei. Meski begitu, prevalensi anak tertua menjadi sekitar empat poin
        terlalu tinggi, dan stunting berat turun dari 13% ke 10%. Perubahan itu bukan prediksi.
child-cohort-preset-published = Nilai dari publikasi, dibaca harfiah
    .caveat = Dalam pembacaan harfiah ini, seluruh efek layanan diberikan setiap bulan, jauh melebihi hasil penelitian mana pun. Laju kasus barunya
        pun hanya nilai sementara. Penurunan tajam ini bukan prediksi, dan bukan ukuran dampak layanan.

child-cohort-stunting = Stunting
    .meaning = Balita pendek dan sangat pendek menurut TB/U
child-cohort-severe_stunting = Stunting berat
    .meaning = Balita sangat pendek: TB/U di bawah −3 SD
child-cohort-stunting_0_5 = Stunting pada umur 0–5 bulan
child-cohort-stunting_6_11 = Stunting pada umur 6–11 bulan
child-cohort-stunting_12_23 = Stunting pada umur 12–23 bulan
child-cohort-stunting_24_35 = Stunting pada umur 24–35 bulan
child-cohort-stunting_36_47 = Stunting pada umur 36–47 bulan
child-cohort-stunting_48_59 = Stunting pada umur 48–59 bulan

child-cohort-coverage = Cakupan layanan PMBA
child-cohort-food_share = Layanan yang disertai PMT
child-cohort-zinc_coverage = Cakupan suplementasi zink
child-cohort-born_stunted = Lahir stunting
    .meaning = Proporsi bayi yang lahir stunting, pada proporsi lahir kecil dan prematur dari publikasi.
child-cohort-services = Frekuensi efek layanan
    .vmonthly = Setiap bulan (pembacaan harfiah)
    .vcourse = Sekali, pada umur 6–23 bulan
child-cohort-effect_education = Efek edukasi PMBA
child-cohort-effect_food = Efek edukasi disertai PMT
child-cohort-effect_zinc = Efek suplementasi zink
child-cohort-preterm = Lahir prematur
child-cohort-small_for_age = Lahir kecil masa kehamilan
child-cohort-exclusive_breastfeeding = Mendapat ASI eksklusif
child-cohort-continued_breastfeeding = Mendapat ASI hingga dua tahun
child-cohort-hiv = Anak dengan HIV
child-cohort-hiv_untreated = HIV yang tidak diobati
child-cohort-wasted = Prevalensi wasting
child-cohort-wasting_months = Lama satu episode wasting
child-cohort-diarrhoea_0_11 = Episode diare, 0–11 bulan
child-cohort-diarrhoea_12_23 = Episode diare, 12–23 bulan
child-cohort-diarrhoea_24_59 = Episode diare, 24–59 bulan
child-cohort-onset_0_5 = Kasus baru stunting, 0–5 bulan
child-cohort-onset_6_11 = Kasus baru stunting, 6–11 bulan
child-cohort-onset_12_23 = Kasus baru stunting, 12–23 bulan
child-cohort-onset_24_35 = Kasus baru stunting, 24–35 bulan
child-cohort-onset_36_47 = Kasus baru stunting, 36–47 bulan
child-cohort-onset_48_59 = Kasus baru stunting, 48–59 bulan
child-cohort-rr_preterm = Risiko jika lahir prematur
child-cohort-rr_small = Risiko jika lahir kecil
child-cohort-rr_small_preterm = Risiko jika lahir kecil dan prematur
child-cohort-rr_wasting = Risiko setelah wasting
child-cohort-rr_hiv = Risiko jika HIV tidak diobati
child-cohort-rr_wealth_step = Tambahan risiko tiap turun satu kuintil ekonomi
child-cohort-rr_no_exclusive = Risiko tanpa ASI eksklusif
child-cohort-rr_no_continued = Risiko jika ASI tidak dilanjutkan
child-cohort-rr_diarrhoea = Risiko per episode diare
child-cohort-progression_0_5 = Menjadi sangat pendek dalam tiga bulan, 0–5 bulan
child-cohort-progression_6_11 = Menjadi sangat pendek dalam tiga bulan, 6–11 bulan
child-cohort-progression_12_23 = Menjadi sangat pendek dalam tiga bulan, 12–23 bulan
child-cohort-progression_24_35 = Menjadi sangat pendek dalam tiga bulan, 24–35 bulan
child-cohort-progression_36_47 = Menjadi sangat pendek dalam tiga bulan, 36–47 bulan
child-cohort-progression_48_59 = Menjadi sangat pendek dalam tiga bulan, 48–59 bulan
child-cohort-rr_severe_wasting = Risiko sangat pendek setelah wasting
child-cohort-rr_severe_hiv = Risiko sangat pendek jika HIV tidak diobati
child-cohort-rr_severe_diarrhoea = Risiko sangat pendek per episode diare
child-cohort-remain = Tidak membaik sendiri dalam tiga bulan
child-cohort-haz_mean_0_5 = Rata-rata TB/U awal, 0–5 bulan
child-cohort-haz_mean_6_11 = Rata-rata TB/U awal, 6–11 bulan
child-cohort-haz_mean_12_23 = Rata-rata TB/U awal, 12–23 bulan
child-cohort-haz_mean_24_35 = Rata-rata TB/U awal, 24–35 bulan
child-cohort-haz_mean_36_47 = Rata-rata TB/U awal, 36–47 bulan
child-cohort-haz_mean_48_59 = Rata-rata TB/U awal, 48–59 bulan
child-cohort-haz_sd_0_5 = Sebaran TB/U awal, 0–5 bulan
child-cohort-haz_sd_6_11 = Sebaran TB/U awal, 6–11 bulan
child-cohort-haz_sd_12_23 = Sebaran TB/U awal, 12–23 bulan
child-cohort-haz_sd_24_35 = Sebaran TB/U awal, 24–35 bulan
child-cohort-haz_sd_36_47 = Sebaran TB/U awal, 36–47 bulan
child-cohort-haz_sd_48_59 = Sebaran TB/U awal, 48–59 bulan
child-cohort-or_male = Odds awal: laki-laki
child-cohort-or_wealth_2 = Odds awal: kuintil menengah atas
child-cohort-or_wealth_3 = Odds awal: kuintil menengah
child-cohort-or_wealth_4 = Odds awal: kuintil menengah bawah
child-cohort-or_wealth_5 = Odds awal: kuintil terbawah
child-cohort-or_preterm = Odds awal: lahir prematur
child-cohort-or_small = Odds awal: lahir kecil
child-cohort-or_small_preterm = Odds awal: lahir kecil dan prematur

child-cohort-scenario-no_services = Tanpa layanan
child-cohort-scenario-wider_coverage = Cakupan +50%
child-cohort-scenario-healthier_births = Kelahiran berisiko −50%

child-cohort-rule-1 = Pada awal simulasi, jumlah anak stunting ditentukan oleh sebaran tinggi badan tiap kelompok umur. Anak mana yang stunting
    ditentukan oleh jenis kelamin, status ekonomi, dan riwayat lahir.
child-cohort-rule-2 = Setiap bulan, anak dapat mengalami stunting sesuai laju kelompok umurnya dikali risiko relatifnya: riwayat lahir, status
    ekonomi, pemberian ASI, HIV yang tidak diobati, riwayat wasting, dan setiap episode diare.
child-cohort-rule-3 = Setiap tiga bulan pada status yang sama, anak stunting dapat membaik satu tingkat, atau anak pendek dapat menjadi sangat pendek.
child-cohort-rule-4 = Layanan menjangkau anak yang sama seumur hidupnya, sesuai cakupan. Anak stunting di antara mereka mendapat satu paket layanan
    pada umur 6–23 bulan, lalu membaik satu tingkat sesuai efektivitas layanan. Dalam pembacaan harfiah, setiap anak stunting mendapat peluang itu
    setiap bulan.
child-cohort-rule-5 = Anak yang genap lima tahun keluar dari simulasi dan digantikan bayi baru lahir. Bayi bisa lahir stunting, terutama jika lahir
    kecil atau prematur. Dalam model ini, stunting tidak menyebabkan kematian.
child-cohort-rule-6 = Model sumber mencantumkan risiko 0,2 untuk setiap penurunan status ekonomi. Kami menafsirkannya sebagai tambahan 20% per kuintil
    di bawah kuintil teratas.
