// Unicode's mapping tables for the code pages of Windows and DOS. A test holds them to those of the package
// `@point-of-sale/codepage-encoder`, which is not used itself because its other pages add 8 KB to every bundle.
//
// Each word is a code point in hex. `410+31` is that one and the next 31, and `?` a byte that has no character.

/** The bytes below 128 of a DOS page, with the pictures that the IBM PC showed for control codes. */
export const PC_LOWER_HALF =
  '0 263a+1 2665+1 2663 2660 2022 25d8 25cb 25d9 2642 2640 266a+1 263c 25ba 25c4 2195 203c b6 a7 25ac ' +
  '21a8 2191 2193 2192 2190 221f 2194 25b2 25bc 20+94 2302';
export const ASCII = '0+127';

/** The bytes from 128 up. `=` is a byte as in page 437, for a DOS page, or else as in 1252; `=5` is five such. */
export const UPPER_HALVES: Readonly<Record<number, string | undefined>> = {
  437:
    'c7 fc e9 e2 e4 e0 e5 e7 ea+1 e8 ef ee ec c4+1 c9 e6 c6 f4 f6 f2 fb f9 ff d6 dc a2+1 a5 20a7 192 e1 ' +
    'ed f3 fa f1 d1 aa ba bf 2310 ac bd bc a1 ab bb 2591+2 2502 2524 2561+1 2556 2555 2563 2551 2557 ' +
    '255d 255c 255b 2510 2514 2534 252c 251c 2500 253c 255e+1 255a 2554 2569 2566 2560 2550 256c 2567+1 ' +
    '2564+1 2559 2558 2552+1 256b 256a 2518 250c 2588 2584 258c 2590 2580 3b1 df 393 3c0 3a3 3c3 b5 3c4 ' +
    '3a6 398 3a9 3b4 221e 3c6 3b5 2229 2261 b1 2265 2264 2320+1 f7 2248 b0 2219 b7 221a 207f b2 25a0 a0',
  720: '? ? =2 ? = ? =6 ? ? ? ? 651+1 = a4 640 =2 621+3 = 625+16 =50 636+4 641 = 642+8 = 64b+5 =9',
  737:
    '391+16 3a3+6 3b1+16 3c3 3c2 3c4+4 =48 3c9 3ac+2 3ca 3af 3cc+1 3cb 3ce 386 388+2 38c 38e+1 =3 3aa+1 ' +
    '=10',
  775:
    '106 =2 101 = 123 = 107 142 113 156+1 12b 179 =5 14d = 122 a2 15a+1 =2 f8 = d8 d7 a4 100 12a = ' +
    '17b+1 17a 201d a6 a9 ae =3 141 =7 104 10c 118 116 =4 12e 160 =7 172 16a =7 17d 105 10d 119 117 12f ' +
    '161 173 16b 17e =7 d3 = 14c 143 f5 d5 = 144 136+1 13b+1 146 112 145 2019 ad = 201c be b6 a7 = 201e ' +
    '=3 b9 b3 =3',
  850:
    '=27 f8 = d8 d7 =10 ae =11 c1+1 c0 a9 =4 a2 a5 =7 e3 c3 =7 a4 f0 d0 ca+1 c8 131 cd+2 =4 a6 cc = d3 ' +
    '= d4 d2 f5 d5 = fe de da+1 d9 fd dd af b4 ad = 2017 be b6 a7 = b8 = a8 = b9 b3 =3',
  852:
    '=5 16f 107 = 142 = 150+1 = 179 = 106 = 139+1 =2 13d+1 15a+1 =2 164+1 141 d7 10d =4 104+1 17d+1 ' +
    '118+1 = 17a 10c 15f =7 c1+1 11a 15e =4 17b+1 =7 102+1 =7 a4 111 110 10e cb 10f 147 cd+1 11b =4 162 ' +
    '16e = d3 = d4 143+1 148 160+1 154 da 155 170 fd dd 163 b4 ad 2dd 2db 2c7 2d8 a7 = b8 = a8 2d9 171 ' +
    '158+1 =2',
  855:
    '452 402 453 403 451 401 454 404 455 405 456 406 457 407 458 408 459 409 45a 40a 45b 40b 45c 40c ' +
    '45e 40e 45f 40f 44e 42e 44a 42a 430 410 431 411 446 426 434 414 435 415 444 424 433 413 =7 445 425 ' +
    '438 418 =4 439 419 =7 43a 41a =7 a4 43b 41b 43c 41c 43d 41d 43e 41e 43f =4 41f 44f = 42f 440 420 ' +
    '441 421 442 422 443 423 436 416 432 412 44c 42c 2116 ad 44b 42b 437 417 448 428 44d 42d 449 429 ' +
    '447 427 a7 =2',
  857:
    '=13 131 =10 130 =2 f8 = d8 15e+1 =6 11e+1 = ae =11 c1+1 c0 a9 =4 a2 a5 =7 e3 c3 =7 a4 ba aa ca+1 ' +
    'c8 20ac cd+2 =4 a6 cc = d3 = d4 d2 f5 d5 = ? d7 da+1 d9 ec ff af b4 ad = ? be b6 a7 = b8 = a8 = b9 ' +
    'b3 =3',
  858:
    '=27 f8 = d8 d7 =10 ae =11 c1+1 c0 a9 =4 a2 a5 =7 e3 c3 =7 a4 f0 d0 ca+1 c8 20ac cd+2 =4 a6 cc = d3 ' +
    '= d4 d2 f5 d5 = fe de da+1 d9 fd dd af b4 ad = 2017 be b6 a7 = b8 = a8 = b9 b3 =3',
  860: '=4 e3 = c1 =2 ca = cd d4 = c3 c2 = c0 c8 f4+1 = da = cc d5 =3 d9 = d3 =9 d2 =86',
  861: '=11 d0 f0 de =7 fe = dd fd =2 f8 = d8 =6 c1 cd d3 da =88',
  862: '5d0+26 =101',
  863: '=4 c2 = b6 =6 2017 c0 a7 = c8 ca = cb cf =2 a4 d4 =3 d9 db = a6 b4 =2 a8 b8 b3 af ce =4 be =82',
  864:
    'b0 b7 2219+1 2592 2500 2502 253c 2524 252c 251c 2534 2510 250c 2514 2518 3b2 221e 3c6 b1 bd bc ' +
    '2248 ab bb fef7+1 ? ? fefb+1 ? a0 ad fe82 a3+1 fe84 ? ? fe8e+1 fe95 fe99 60c fe9d fea1 fea5 660+9 ' +
    'fed1 61b feb1 feb5 feb9 61f a2 fe80+1 fe83 fe85 feca fe8b fe8d fe91 fe93 fe97 fe9b fe9f fea3 fea7 ' +
    'fea9 feab fead feaf feb3 feb7 febb febf fec1 fec5 fecb fecf a6 ac f7 d7 fec9 640 fed3 fed7 fedb ' +
    'fedf fee3 fee7 feeb feed feef fef3 febd fecc fece fecd fee1 fe7d 651 fee5 fee9 feec fef0 fef2 fed0 ' +
    'fed5 fef5+1 fedd fed9 fef1 = ?',
  865: '=27 f8 = d8 =17 a4 =80',
  866: '410+47 =48 440+15 401 451 404 454 407 457 40e 45e =4 2116 a4 =2',
  869:
    '? ? ? ? ? ? 386 ? b7 ac a6 2018+1 388 2015 389+1 3aa 38c ? ? 38e 3ab a9 38f b2+1 3ac = 3ad+2 3ca ' +
    '390 3cc+1 391+6 = 398+1 =7 39a+3 =4 39e+1 =7 3a0+1 =7 3a3+6 3b1+2 =4 3b4+1 = 3b6+11 3c3 3c2 3c4 ' +
    '384 ad = 3c5+2 a7 3c8 385 = a8 3c9 3cb 3b0 3ce =2',
  874: '=2 ? ? ? = ? ? ? ? ? ? ? = ? =9 ? ? ? ? ? = ? ? = e01+57 ? ? ? ? e3f+28 ? ? ? ?',
  1250:
    '=3 ? =4 ? =3 15a 164 = 179 =8 ? =3 15b 165 = 17a = 2c7 2d8 141 = 104 =4 15e =4 17b =2 2db 142 =5 ' +
    '105 15f = 13d 2dd 13e 17c 154 =2 102 = 139 106 = 10c = 118 = 11a =2 10e 110 143 147 =2 150 =2 158 ' +
    '16e = 170 =2 162 = 155 =2 103 = 13a 107 = 10d = 119 = 11b =2 10f 111 144 148 =2 151 =2 159 16f = ' +
    '171 =2 163 2d9',
  1251:
    '402+1 = 453 =4 20ac = 409 = 40a 40c 40b 40f 452 =7 ? = 459 = 45a 45c 45b 45f = 40e 45e 408 = 490 ' +
    '=2 401 = 404 =4 407 =2 406 456 491 =3 451 2116 454 = 458 405 455 457 410+63',
  1252:
    '20ac ? 201a 192 201e 2026 2020+1 2c6 2030 160 2039 152 ? 17d ? ? 2018+1 201c+1 2022 2013+1 2dc ' +
    '2122 161 203a 153 ? 17e 178 a0+95',
  1253: '=8 ? = ? = ? = ? =9 ? = ? = ? = ? ? = 385+1 =7 ? =4 2015 =4 384 =3 388+2 = 38c = 38e+19 ? 3a3+43 ?',
  1254: '=14 ? =15 ? =49 11e =12 130 15e =17 11f =12 131 15f =',
  1255:
    '=10 ? = ? = ? =11 ? = ? = ? ? =4 20aa =5 d7 =15 f7 =5 5b0+9 ? 5bb+8 5f0+4 ? ? ? ? ? ? ? 5d0+26 ? ? ' +
    '200e+1 ?',
  1256:
    '= 67e =8 679 =2 686 698 688 6af =7 6a9 = 691 =2 200c+1 6ba = 60c =8 6be =15 61b =4 61f 6c1 621+21 ' +
    '= 637+3 640+3 = 644 = 645+3 =5 649+1 =2 64b+3 = 64f+1 = 651 = 652 =2 200e+1 6d2',
  1257:
    '=3 ? =4 ? = ? = ? a8 2c7 b8 =8 ? = ? = ? af 2db ? = ? =3 ? =2 d8 = 156 =4 c6 =8 f8 = 157 =4 e6 104 ' +
    '12e 100 106 =2 118 112 10c = 179 116 122 136 12a 13b 160 143 145 = 14c =3 172 141 15a 16a = 17b ' +
    '17d = 105 12f 101 107 =2 119 113 10d = 17a 117 123 137 12b 13c 161 144 146 = 14d =3 173 142 15b ' +
    '16b = 17c 17e 2d9',
  1258:
    '=10 ? =3 ? =11 ? =3 ? =36 102 =8 300 =3 110 = 309 =2 1a0 =7 1af 303 =4 103 =8 301 =3 111 = 323 =2 ' +
    '1a1 =7 1b0 20ab =',
};
