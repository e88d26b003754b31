# Imported from the standard. To correct it, write a reading or a patch.
version: 1
places:
  PS3.5/6.1.1:
    204d61a8a6dc: prose
    f5bde98bfd7d: prose
  PS3.5/6.1.2.1:
    51c5a5d40467: prose
  PS3.5/6.1.2.2:
    accd88b7f9fb: prose
  PS3.5/6.1.2.3:
    b827ea8a9b85: prose
    41bddd8b4b05: prose
    3cc59557a349: prose
    f56a2c2190d7: prose
    b7225802c256: prose
    11f21181e466: prose
  PS3.5/6.1.2.4:
    ae8b1dbe901b: prose
  PS3.5/6.1.2.5:
    546026d5c090: prose
  PS3.5/6.1.2.5.1:
    7535c4b428eb: prose
    3f86c4002e48: prose
  PS3.5/6.1.2.5.2:
    7e2156d9e63f: prose
    5c5df9e4050f: prose
    8e8c89c7cdaa: prose
  PS3.5/6.1.2.5.3:
    8c25a8d5d80f: prose
    a828f34696a4: prose
    8ff9f23dc284: prose
    095c79d40ffe: prose
    8c361e1d0f8e: prose
    57ec2eec6c49: prose
    12472340981a: prose
    80b754fd947d: prose
    fa36ae559cc2: prose
    bc5db7a57a1a: prose
    502c8a0a2470: prose
    edf9be514be3: prose
  PS3.5/6.1.2.5.4:
    15dc6e24b608: prose
  PS3.5/6.1.3:
    4a4fce0240c2: prose
    7bf856e9f239: prose
    188183ad445c: prose
  PS3.5/6.2:
    a3c7747d8beb: prose
    e69fa4ea1fbc: prose
    697a714a0fcb: prose
    bad698bf013f: prose
    4ef76d1a5c41: prose
    cecda1b21d4e: prose
  PS3.5/6.2/AE:
    7157e093e511: prose
    89959349ef74: prose
    e984615cb862: prose
    2e81bfbef5c0: prose
  PS3.5/6.2/AS:
    8560735c61a1: prose
    6d7a79977e0d: prose
    96bb31091588: prose
  PS3.5/6.2/AT:
    162719a26ad5: prose
    96bb31091588: prose
  PS3.5/6.2/CS:
    8edc217789e8: prose
    2e3064af7f28: prose
    63255fc09380: prose
    7f5c840dce89: prose
    7acfda76e62a: prose
    2e81bfbef5c0: prose
    30495b1aa606: prose
  PS3.5/6.2/DA:
    5f962bf252d2: prose
    1b5746576640: prose
    63255fc09380: prose
    8f76c9151e7a: prose
    9fda2df8a093: prose
    7acfda76e62a: prose
    37a8e6b273d2: prose
    b08a9c7b6e57: prose
    30495b1aa606: prose
  PS3.5/6.2/DS:
    fce1316d9821: prose
    d79e5a35594e: prose
    c17121cce21e: prose
    1804a81f89e3: prose
    32cdd4c2e8c8: prose
    d617721e32a7: prose
    2e81bfbef5c0: prose
  PS3.5/6.2/DT:
    28f18218c726: prose
    01b4ea32c2a9: prose
    a34f3beaaa2d: prose
    4a0dd970d8c4: prose
    50a0d4420212: prose
    "0b410b7072ae": prose
    7d935f2c974b: prose
    cc24e4634c01: prose
    e08f46401336: prose
    ad6f3a767610: prose
    711ce6485747: prose
    86cd80e8864e: prose
    d9c64cd43686: prose
    c4564b03c1a4: prose
    67c7b5df8366: prose
    b543851fe699: prose
    e24a46466e0c: prose
    f8008a8a3fa7: prose
    8ef49e50c4a8: prose
    38cbeb0abe80: prose
    6f2ff37ecc93: prose
    63255fc09380: prose
    df8a5ead937d: prose
    7acfda76e62a: prose
    dd3c83d545f2: prose
    2e41f2193e44: prose
    30495b1aa606: prose
  PS3.5/6.2/FL:
    cc2ee5883a26: prose
    3bb911f5c3c7: prose
    96bb31091588: prose
  PS3.5/6.2/FD:
    25cd850b2e55: prose
    3bb911f5c3c7: prose
    37a8e6b273d2: prose
  PS3.5/6.2/IS:
    2f1578cd18a8: prose
    9a81b16dd38e: prose
    32cdd4c2e8c8: prose
    9f64c3d1f5de: prose
    9b2984adabb3: prose
    df8a5ead937d: prose
    9bb1bfcdf094: prose
  PS3.5/6.2/LO:
    47baf4ca5236: prose
    aea61ac51be2: prose
    9982a2e16cd7: prose
    1911491c6551: prose
    ac31dd8b9732: prose
  PS3.5/6.2/LT:
    5c0c622fc665: prose
    853e37feddb5: prose
    301226d047e5: prose
    fbd83a1fc7c8: prose
    ccafa33c195f: prose
    f2c5ab1efd13: prose
  PS3.5/6.2/OB:
    ecf19165c680: prose
    e3213c9a9805: prose
    7ba9be082f82: prose
    7127201cefa7: prose
  PS3.5/6.2/OD:
    8c39b00c7006: prose
    3bb911f5c3c7: prose
    98affc373e56: prose
    73bcff3f09b9: prose
  PS3.5/6.2/OF:
    44a97fc28604: prose
    3bb911f5c3c7: prose
    "563900682875": prose
    cfdf9a347f51: prose
  PS3.5/6.2/OL:
    7a62da3cde15: prose
    10db940cbdd5: prose
    cfdf9a347f51: prose
  PS3.5/6.2/OV:
    436b602e9ffd: prose
    30710d615d96: prose
    73bcff3f09b9: prose
  PS3.5/6.2/OW:
    4166bf2bd908: prose
    96b10cbf5ca8: prose
    c6efce4ecec2: prose
  PS3.5/6.2/PN:
    1213bbdd690a: prose
    aea61ac51be2: prose
    c0a872ba01db: prose
    0530120ad2bd: prose
    e8c0dbbb01c1: prose
    a3ddb23c04d2: prose
    b3bf33957bac: prose
    0affd82e053e: prose
    33be5a5fddc9: prose
    eee832eb4a4f: prose
    1e425236baa5: prose
    ac5ad52a55e8: prose
    c866ecc417b9: prose
    14c4a7b48faf: prose
    62d205ddb5ae: prose
    14229d49780e: prose
    d0300e7c5b01: prose
    66264a96b946: prose
    3be24579a8f5: prose
    3fd2069be45e: prose
    21568853763f: prose
    4f693df15b53: prose
    1911491c6551: prose
    4c4156030296: prose
  PS3.5/6.2/SH:
    47baf4ca5236: prose
    3cdb36e90906: prose
    cf39d6d84895: prose
    1911491c6551: prose
    d928fce181e8: prose
  PS3.5/6.2/SL:
    e5400bd53920: prose
    21ee28377c28: prose
    9b2984adabb3: prose
    96bb31091588: prose
  PS3.5/6.2/SQ:
    0275ce38d60b: prose
    e38c564dc9c7: prose
  PS3.5/6.2/SS:
    5abb871cb7f6: prose
    21ee28377c28: prose
    916e304b0529: prose
    10c3ea204d24: prose
  PS3.5/6.2/ST:
    5c0c622fc665: prose
    853e37feddb5: prose
    301226d047e5: prose
    fbd83a1fc7c8: prose
    ccafa33c195f: prose
    60e533e809f0: prose
  PS3.5/6.2/SV:
    0325ec91bd16: prose
    21ee28377c28: prose
    4ea467b13ad4: prose
    37a8e6b273d2: prose
  PS3.5/6.2/TM:
    ebcbd6e219b8: prose
    7d935f2c974b: prose
    cc24e4634c01: prose
    c0a872ba01db: prose
    d9c64cd43686: prose
    ad40247d42f7: prose
    e18cd3484575: prose
    0da81931b88d: prose
    b172e01211dd: prose
    c8332e6a9452: prose
    4235eb4f49f9: prose
    63255fc09380: prose
    df8a5ead937d: prose
    1ed008fc4b37: prose
    7acfda76e62a: prose
    0f736a2bd74c: prose
    803588907df4: prose
    30495b1aa606: prose
  PS3.5/6.2/UC:
    5e7ef30bbe3f: prose
    aea61ac51be2: prose
    9982a2e16cd7: prose
    1911491c6551: prose
    c6efce4ecec2: prose
  PS3.5/6.2/UI:
    a9f9e4949bdd: prose
    ad68cfe67795: prose
    fd0b7ffc0e7b: prose
    8f76c9151e7a: prose
    2825cda50ad4: prose
  PS3.5/6.2/UL:
    2d0ecf89c524: prose
    21ee28377c28: prose
    85b17c4c8a81: prose
    96bb31091588: prose
  PS3.5/6.2/UN:
    f1d3303e6bd2: prose
    9b3cea165a8c: prose
  PS3.5/6.2/UR:
    195286aed04d: prose
    829921986caa: prose
    e294c40f3b24: prose
    b02688343c84: prose
    63255fc09380: prose
    5c57b3b8f602: prose
    daa3486c1845: prose
    7acfda76e62a: prose
    c6efce4ecec2: prose
    30495b1aa606: prose
  PS3.5/6.2/US:
    e8fb16869da8: prose
    21ee28377c28: prose
    d9b64e6ee6ac: prose
    10c3ea204d24: prose
  PS3.5/6.2/UT:
    5c0c622fc665: prose
    853e37feddb5: prose
    301226d047e5: prose
    fbd83a1fc7c8: prose
    ccafa33c195f: prose
    c6efce4ecec2: prose
  PS3.5/6.2/UV:
    28fb65371ce1: prose
    21ee28377c28: prose
    d82be14fc24c: prose
    37a8e6b273d2: prose
  PS3.5/6.2.1.2:
    fdac50cd4a81: prose
    3be24579a8f5: prose
    5f19e754a738: prose
    185693740dc3: prose
    b2bc958bc439: prose
    a4f0efcc93ba: prose
    ae711a3fcccd: prose
    cb05f5ff855e: prose
    7c2554716030: prose
    aa60c4b64fe7: prose
    8ad19dedfbc0: prose
    6151a5694cc3: prose
    7e9b4a40ac66: prose
    d396c7b9ca66: prose
    933bd213246b: prose
  PS3.5/6.2.2:
    9326701c9936: prose
    c5cb3e60238c: prose
    1d2f443a8386: prose
    20858ffcfffc: prose
    1a2bff21f10d: prose
  PS3.5/6.2.3:
    020ea5ee96c9: prose
    7a2f9b533341: prose
    384e7d9f3b63: prose
  PS3.5/6.3:
    43beea9580ba: prose
    b4de43bce880: prose
    e9a81fbaaa8a: prose
    56c14632d10e: prose
    237c9acd0d59: prose
    a14da8380f14: prose
  PS3.5/6.4:
    8f5de2fa3832: prose
    2f8db2f7a365: prose
    9124cc8d893b: prose
    602c465c502c: prose
    296b8f0e31c6: prose
    9e421d027591: prose
    7ad419ebaddc: prose
    51e830abc620: prose
    ec0cd68696ee: prose
  PS3.5/7.1:
    b88393e7ea96: prose
    105ae1517c84: prose
    7d531f9a2300: prose
    abc6407a017c: prose
    2ed3c42b9769: prose
  PS3.5/7.1.1:
    2a10eba2e096: prose
    d05bfaec242f: prose
    096fc5f42263: prose
    a801a6e55630: prose
    ec8eb64a617d: prose
    d78433d785f9: prose
  PS3.5/7.1.2:
    df01d46597d6: prose
    b24dd4d461d3: prose
    5450d431f1e7: prose
    154c9f75fc72: prose
    d93a9f07b29c: prose
  PS3.5/7.1.3:
    e261e050b088: prose
    850c6ec41c3b: prose
  PS3.5/7.2:
    15d3b6f84242: prose
    1d4598478037: prose
  PS3.5/7.3:
    bc4134c373db: prose
    03df2140f316: prose
    402e3b6ee84c: prose
  PS3.5/7.4:
    dd65cfa06c9b: prose
  PS3.5/7.4.1:
    455e06b12607: prose
    a25edcb4d2f9: prose
    88d1d6df1a6d: prose
    b7d2d4e2995b: prose
  PS3.5/7.4.2:
    3c1f049dd357: prose
    b7d86b39e0c9: prose
  PS3.5/7.4.3:
    5671420d262a: prose
    0514f216a60c: prose
    0fbd3d4fda16: prose
  PS3.5/7.4.4:
    341c8c4dc711: prose
  PS3.5/7.4.5:
    ce605ece58ff: prose
    140fb2d1f7b7: prose
  PS3.5/7.4.6:
    a59d0eeca170: prose
  PS3.5/7.5:
    bb3a51651959: prose
    ff55f8929992: prose
    9c8ebbeb1448: prose
    860cbf4dda24: prose
    22038ec5d977: prose
    4bf59ac2837b: prose
    d24f1a267df7: prose
    d6d75f664340: prose
  PS3.5/7.5.1:
    988d8b968cf5: prose
    0cb9292057c3: prose
    089f937226cc: prose
    d80a1655833c: prose
    4a6f2ff5028b: prose
    49ab1f89e6a0: prose
    3fa98ab439fb: prose
    c6db702923ba: prose
    291d48869b7a: prose
    75d7dc4272dd: prose
    566ed92bdfe5: prose
    916b8d065a40: prose
  PS3.5/7.5.2:
    6fcb3d5d160d: prose
    a312309af9b5: prose
    3edd5d9a0a6b: prose
    6409f1b7ea6d: prose
    6812032e758a: prose
    344cefe967c4: prose
    "270697e06444": prose
    88f905c0e83a: prose
    678649b1b8b7: prose
    09517916cc73: prose
  PS3.5/7.5.3:
    dba01b4dbb24: prose
    b9cfde5eaf18: prose
  PS3.5/7.6:
    ed679afd2698: prose
    83339a0bf358: prose
  PS3.5/7.7:
    fb9d70317973: prose
    4582ab7a9b2f: prose
  PS3.5/7.8:
    e06b97f57f7c: prose
    058157f27a95: prose
    c11f9bec5154: prose
    315d1870b8ae: prose
    da89963c0304: prose
    4696bba131b3: prose
    08778d645d76: prose
  PS3.5/7.8.1:
    0d79e48bd45a: prose
    9c5f05616861: prose
    7e343d59ef21: prose
    5020bd192bab: prose
    121fa36f8d7e: prose
    a3374630796e: prose
    3f56e4501f32: prose
    c8ce41d25156: prose
    631262a63393: prose
    62ba75bf3b39: prose
    8f6ecdd90b03: prose
  PS3.5/7.8.2:
    8aa04ea4f789: prose
    25d43289d68a: prose
    9c1fa569fdd1: prose
    964c38a4517b: prose
  PS3.5/8.1:
    87f093885216: prose
    ed6648703b66: prose
    e3a9460960b6: prose
    6039d9bf6513: prose
    2366bf469161: prose
    b39c1ae05c3f: prose
  PS3.5/8.1.1:
    553caf4848fa: prose
    1134a5201156: prose
    1199255e0cb9: prose
    c70048c2f037: prose
    4e436b41782e: prose
    99a073f32e34: prose
    7f736a421061: prose
    73707402eda2: prose
    80a5c57f0a0c: prose
    0110e74be3a5: prose
    2731eedce952: prose
    b1d39c0f43f9: prose
    19f38d4e26f7: prose
    07bd04b26259: prose
    7cca7b73ddd2: prose
    "748605958947": prose
    557dcbe7dac9: prose
  PS3.5/8.1.2:
    cdaf2de250c7: prose
    6fff8739e267: prose
    3bfe883f139e: prose
    07bd04b26259: prose
    579c3c5d4079: prose
  PS3.5/8.2:
    4e416b343675: prose
    6619e4672dc0: prose
    8715b3a0cc39: prose
    597be4778b5d: prose
    af7ea1622a7c: prose
    905c31c276b1: prose
    c854a5732c31: prose
    d5052c8fe150: prose
    ce8ff7e44a8d: prose
    921792dde47b: prose
  PS3.5/8.2.1:
    93b9da309b51: prose
    f0e1d2a87e0e: prose
    b371f6027c96: prose
    "e54947396485": prose
    d35c2032a137: prose
    cd70bd653b9c: prose
    c0b5e9b91d8e: prose
  PS3.5/8.2.2:
    214239c2f85c: prose
    d35c2032a137: prose
  PS3.5/8.2.3:
    f5d6c86f017b: prose
    0db80467cef7: prose
    d35c2032a137: prose
    954c702c9c39: prose
  PS3.5/8.2.4:
    bbad3e8cd65d: prose
    569c6f2399ac: prose
    d35c2032a137: prose
    4e3bb5716dc0: prose
    40135f7825b2: prose
    14a035e587f0: prose
    2adee094dc53: prose
  PS3.5/8.2.5:
    a55745c455ac: prose
    d283c15fe4a8: prose
    4e3bb5716dc0: prose
    5b720af8388f: prose
    f7e22e77dd4d: prose
    37674ce33950: prose
    df54ac1c74b6: prose
    2f3654cb182b: prose
    8c2b977f5358: prose
    fb352a5eacf8: prose
    d791709471e5: prose
    12ba72a8fef9: prose
    65fd56da9196: prose
    caa540cc67d9: prose
    c94c65a4b2ff: prose
    39901565bd3b: prose
    f798fac272cf: prose
    78bd2935f5f3: prose
    485a10308643: prose
    faf7a18e933e: prose
  PS3.5/8.2.6:
    32949d2c9854: prose
    f393288b67ad: prose
    12ba72a8fef9: prose
    37674ce33950: prose
    2ecf1d3a72b3: prose
    2f3654cb182b: prose
    8c2b977f5358: prose
    fb352a5eacf8: prose
    d791709471e5: prose
    42386cc70a05: prose
    147d15684c73: prose
    ccda50bb16c4: prose
    ed0a1f630d24: prose
    3b2d05869431: prose
    ace6c1b610bb: prose
    562095e13d1f: prose
    71fa63756ee6: prose
  PS3.5/8.2.7:
    9f83d617298d: prose
    c802e62892e9: prose
    12ba72a8fef9: prose
    37674ce33950: prose
    df54ac1c74b6: prose
    2f3654cb182b: prose
    8c2b977f5358: prose
    fb352a5eacf8: prose
    d791709471e5: prose
    85b9505ae370: prose
    4381765634df: prose
    3dcdc0fa52d2: prose
    d03ec73e598d: prose
    63d6a40fb05d: prose
    f5dcedb71df6: prose
    09b02d4a9aa2: prose
    "e86951343913": prose
  PS3.5/8.2.8:
    9f83d617298d: prose
    c802e62892e9: prose
    12ba72a8fef9: prose
    37674ce33950: prose
    df54ac1c74b6: prose
    2f3654cb182b: prose
    8c2b977f5358: prose
    fb352a5eacf8: prose
    d791709471e5: prose
    85b9505ae370: prose
    4381765634df: prose
    2224fedab3b3: prose
    70b73502d570: prose
    63d6a40fb05d: prose
    f5dcedb71df6: prose
    09b02d4a9aa2: prose
    "e86951343913": prose
  PS3.5/8.2.9:
    acc9f19425df: prose
    f5dcedb71df6: prose
    09b02d4a9aa2: prose
    "e86951343913": prose
  PS3.5/8.2.10:
    91a77d0301e2: prose
    929a9b80b761: prose
    12ba72a8fef9: prose
    37674ce33950: prose
    df54ac1c74b6: prose
    2f3654cb182b: prose
    8c2b977f5358: prose
    fb352a5eacf8: prose
    d791709471e5: prose
    074df0a63708: prose
    4381765634df: prose
    65783d2f8e97: prose
    f5dcedb71df6: prose
    09b02d4a9aa2: prose
    "e86951343913": prose
  PS3.5/8.2.11:
    91a77d0301e2: prose
    929a9b80b761: prose
    12ba72a8fef9: prose
    37674ce33950: prose
    df54ac1c74b6: prose
    d2fb75e6afda: prose
    244ff5add40b: prose
    bcd682b9bad8: prose
    d791709471e5: prose
    074df0a63708: prose
    4381765634df: prose
    7e421510c83c: prose
    f5dcedb71df6: prose
    09b02d4a9aa2: prose
    "e86951343913": prose
  PS3.5/8.2.12:
    4b71c81954a1: prose
    dc4fbbc85e5d: prose
    924f0afb5820: prose
    501331ba42ea: prose
    12eed4e1bbb4: prose
    8f8a3228e7d4: prose
    319bebfc1cce: prose
    76ea8eaf8b50: prose
    e346118375b9: prose
    924450c4ab2e: prose
    13e6385b90b6: prose
    7d825dd8cb20: prose
    f798fac272cf: prose
    2e70f2acde2d: prose
    5b604574612c: prose
    a77c9d5a813f: prose
    71983545395e: prose
    12d006780dc1: prose
    6139654ea289: prose
    6c2075cb1dda: prose
    ca5263bc5ab8: prose
  PS3.5/8.2.13:
    b625a7b40b26: prose
  PS3.5/8.2.14:
    3f6cdfe86ea1: prose
    198362e295d8: prose
    d35c2032a137: prose
    4e3bb5716dc0: prose
    40135f7825b2: prose
    14a035e587f0: prose
    2adee094dc53: prose
  PS3.5/8.2.15:
    83a080e72cff: prose
    e7fe9ab1df7b: prose
    d35c2032a137: prose
    88743078fc6b: prose
  PS3.5/8.3:
    836a7496b105: prose
    c00ba9ba262b: prose
  PS3.5/8.4.1:
    d047ad723410: prose
    d6aae749a375: prose
    57c7b2fb12f1: prose
    7164876b39fd: prose
    cd14d03f8320: prose
  PS3.5/9:
    ce03c2635766: prose
    ccb5dec735a3: prose
    22a209fe9383: prose
    c169db8e5309: prose
    938441818a1c: prose
    fd2519fe5bc9: prose
  PS3.5/9.1:
    85b071375ed4: prose
    ef5a0a2e4de7: prose
    0dcbbb7796e4: prose
    b405a8072020: prose
    524659ec2880: prose
    67005e10f295: prose
  PS3.5/9.2:
    3db96e549b43: prose
    a31b73d2a7a3: prose
    886aabd8408f: prose
  PS3.5/9.2.2:
    d522ef400fd9: prose
  PS3.5/A.4:
    127c7aa86fff: prose
    98278fbb3de8: prose
    8ab85f9e3b38: prose
    8634cb6c9ef9: prose
    373795f5a338: prose
    7801f340f6b1: prose
    ec4a06b9b8f5: prose
    e4bc0e300e8d: prose
    c7db18607a33: prose
    6fc025f81246: prose
    6cce78ed6703: prose
    e020f2612d79: prose
    44ae85744284: prose
    8a9eea5e8a95: prose
    92db47f16c86: prose
    c13380922dd7: prose
    716ce61db116: prose
    84cec4fccfbf: prose
    af3d55512b02: prose
    cc639e1eaa18: prose
    a42de8e3361b: prose
    ce8aa2785f1d: prose
    7b28583d14b5: prose
    507eeadab5a2: prose
    165990e32bd1: prose
    431938b02b85: prose
    c23a57a70af4: prose
    81defbc648f5: prose
    11f5a360fa6d: prose
    "862819754256": prose
    69462bebcc2b: prose
  PS3.5/A.4.1:
    c828f94ec8ac: prose
    36d0e6951098: prose
    4d03333e5511: prose
    694f848ec89c: prose
  PS3.5/A.4.2:
    36d0e6951098: prose
    480a961e382f: prose
  PS3.5/A.4.3:
    "0b52bde42635": prose
    36d0e6951098: prose
    4d03333e5511: prose
    92af4ec373c2: prose
  PS3.5/A.4.4:
    d077b79b474b: prose
    "631623091882": prose
    7c5f7c56abbb: prose
    1ee8e5856c1e: prose
    4d03333e5511: prose
    a77c1a579460: prose
    5237af930257: prose
    35eea4f71edd: prose
    3e76084db776: prose
    e93edd1e0766: prose
  PS3.5/A.4.5:
    "0b64027b86d8": prose
    b871be726418: prose
    b938b29a5560: prose
    347b9e88fbcb: prose
    bbfa3f05dbf3: prose
  PS3.5/A.4.6:
    60078ce94184: prose
    ba7bd8227431: prose
    ceb49146044a: prose
    9ae227226038: prose
    ffc4dc98ce38: prose
  PS3.5/A.4.7:
    d5fe5e171893: prose
    7365ccd036a9: prose
    2772305f6208: prose
    41940ed544de: prose
    eb409e280085: prose
    de4af187a385: prose
  PS3.5/A.4.8:
    b831bbc428eb: prose
    3721594c732e: prose
    cc972dba0835: prose
  PS3.5/A.4.9:
    71ad3f7e0a97: prose
    24ecbec3b483: prose
  PS3.5/A.4.10:
    5f60336fb09c: prose
    cf315af22b28: prose
  PS3.5/A.4.11:
    ddd58b82288a: prose
    36d0e6951098: prose
    480a961e382f: prose
    cd67671e3f98: prose
    6c5c36c890b2: prose
  PS3.5/A.4.12:
    c4b5cc210afa: prose
    4e2370482a11: prose
  PS3.5/A.4.13:
    338ec2120e21: prose
    480a961e382f: prose
    10465ff486a5: prose
  PS3.10/7.1:
    045e80b760f8: prose
    76700f701864: prose
    df6f30deae7f: prose
    0d6cc09e3441: prose
    7f109c0bc5d1: prose
    0e90579f1326: prose
    2e296d1d4aaf: prose
    a79aaac5ccf4: prose
    40154c30d9a8: prose
    8790fd803ee0: prose
    7fa7051845b1: prose
    d90012cec694: prose
    cc5786db80f8: prose
    ff6f5eb83389: prose
    41ad57be47dc: prose
    97bc9f2a8172: prose
    eac706049ddf: prose
    1aea39055636: prose
    2bbb72f546ef: prose
    3b754d3757d2: prose
  PS3.10/7.1.1.1:
    bbfe1afe7125: prose
    2cb298f5764d: prose
    10757a566ebd: prose
  PS3.10/7.2:
    4686c018383f: prose
    03346ca3fcd4: prose
    8d7a7d981f02: prose
    c8e243059340: prose
  PS3.10/7.4:
    dda4addca496: prose
  PS3.10/7.5:
    c01b75f613f0: prose
  PS3.18/F.1:
    636d1e3d7a4f: prose
    950b05e66d9b: prose
  PS3.18/F.2:
    6ae7c7cc8c6f: prose
  PS3.18/F.2.1:
    ae81318f86b2: prose
  PS3.18/F.2.2:
    28d45e9b03d0: prose
    9b4c4aaa2940: prose
    7d5d955287a7: prose
    ecf5efe6a7f7: prose
    3e5271ba92e9: prose
    89b456cf02ac: prose
    d29cb7329331: prose
    f89ea663e854: prose
    377fe9695ca3: prose
    301a07088aa6: prose
    df72026a7229: prose
    728cbae5c07e: prose
    cab94dc7840e: prose
    00809e183ca6: prose
  PS3.18/F.2.3:
    1bec7ce8c2b5: prose
    5442f59d932d: prose
    7d634416ff94: prose
    3c9ad7f5aeb4: prose
  PS3.18/F.2.4:
    1546cbccd5ec: prose
  PS3.18/F.2.5:
    21eecd02a090: prose
    73c041b35208: prose
  PS3.18/F.2.6:
    189c38fed367: prose
  PS3.18/F.2.7:
    561f031053de: prose
    e20f012c8829: prose
    eccfa558e926: prose
  PS3.18/F.3.1:
    e047ba50ee8e: prose
    c28bb3a7d640: prose
