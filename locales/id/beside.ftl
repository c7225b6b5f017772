# Model-translated from the English.

beside = Wilayah pembanding
    .add = Bandingkan dengan wilayah lain
    .choose = Pilih wilayah
    .remove = Hapus
    .more = Untuk negara lain, misalnya Kenya, unduh dulu data surveinya.
    .from = Tahun awal wilayah pembanding
    .to = Tahun akhir wilayah pembanding
    .skip = Survei wilayah pembanding yang tidak dipakai
    .note = { $place }: { $note }
    .both = { $first } dan { $second }
    .sources = { $first } Survei { $place } berasal dari sumber lain, dan metodenya mungkin berbeda. { $second }
    .same = { $place } dipilih sebagai wilayah utama sekaligus pembanding, jadi hanya ditampilkan sekali.
    .unknown = Tumbuh tidak memiliki survei bawaan untuk “{ $place }”. Sebutkan Indonesia atau salah satu provinsinya, atau sertakan survei wilayah itu.
    .unsurveyed = { $place } tidak memiliki survei { $output }, jadi tidak muncul di grafik { $output }.
    .not-drawn = { $place } tidak dapat ditampilkan dengan pengaturan ini.
    .one-survey = { $place } hanya memiliki satu survei { $output }, jadi laju perubahannya mengikuti wilayah lain.
    .if-old = Berdasarkan survei { $place } yang sudah lama, { $sentence }
    .without-what-if = Tanpa simulasi ini, { $sentence }
beside-compared =
    .trend = { $output } pada { $year } diprediksi { $first_value } di { $first } dan { $second_value } di { $second }{ $ending }
    .level = Tanpa perbaikan lagi, { $output } pada { $year } sekitar { $first_value } di { $first } dan { $second_value } di { $second }{ $ending }
    .constant = Dengan laju tetap dari artikel rujukan, { $output } pada { $year } sebesar { $first_value } di { $first } dan { $second_value } di { $second }{ $ending }
beside-ranges = Nilai pada { $year } beserta rentang 95%: { $first }; { $second }.
    .close = , tetapi belum pasti mana yang akan lebih rendah.
    .overlap = , meskipun rentang 95% keduanya tumpang tindih.
    .apart = , dan rentang 95% keduanya tidak tumpang tindih.
