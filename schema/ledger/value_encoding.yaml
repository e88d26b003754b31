# Values and character sets (PS3.5 6).
version: 1
ledger:
  PS3.5/6.1.1:
    204d61a8a6dc: {checked: character-set}
    f5bde98bfd7d: {checked: value-format}
  PS3.5/6.1.2.1:
    51c5a5d40467: {checked: character-set}
  PS3.5/6.1.2.2:
    accd88b7f9fb:
      checked: character-set
      note: the Conformance Statement is not read
  PS3.5/6.1.2.3:
    b827ea8a9b85: {checked: character-set}
    41bddd8b4b05: {checked: value-format}
    3cc59557a349: {checked: wrong-vm}
    f56a2c2190d7: {checked: value-format}
    b7225802c256: {checked: [character-set, character-set-terms, code-extension]}
    11f21181e466: {checked: [character-set, code-extension]}
  PS3.5/6.1.2.4:
    ae8b1dbe901b:
      checked: character-set
      note: the Conformance Statement is not read
  PS3.5/6.1.2.5:
    546026d5c090: {not_for_a_file: explains}
  PS3.5/6.1.2.5.1:
    7535c4b428eb: {checked: character-set}
    3f86c4002e48: {checked: value-format}
  PS3.5/6.1.2.5.2:
    7e2156d9e63f: {checked: value-format}
    5c5df9e4050f: {checked: value-format}
    8e8c89c7cdaa: {checked: character-set}
  PS3.5/6.1.2.5.3:
    8c25a8d5d80f: {checked: character-set}
    a828f34696a4: {checked: character-set}
    8ff9f23dc284: {checked: character-set}
    095c79d40ffe: {checked: character-set}
    8c361e1d0f8e: {checked: [character-set, code-extension]}
    57ec2eec6c49: {checked: character-set}
    12472340981a: {checked: [character-set, code-extension]}
    80b754fd947d: {checked: character-set}
    fa36ae559cc2: {checked: character-set}
    bc5db7a57a1a: {checked: character-set}
    502c8a0a2470: {checked: character-set}
    edf9be514be3: {checked: character-set}
  PS3.5/6.1.2.5.4:
    15dc6e24b608: {checked: [character-set, code-extension, value-format]}
  PS3.5/6.1.3:
    4a4fce0240c2: {checked: value-format}
    7bf856e9f239: {checked: [character-set, value-format]}
    188183ad445c:
      checked: line-end
      note: a warning, as a lone CR or LF is also a control character that text may hold
  PS3.5/6.2:
    a3c7747d8beb: {checked: [value-format, odd-length]}
    e69fa4ea1fbc: {checked: value-format}
    697a714a0fcb:
      checked: odd-length
      note: a last byte that is not 0 may be data
    bad698bf013f: {not_for_a_file: explains}
    4ef76d1a5c41: {checked: value-length}
    cecda1b21d4e: {checked: value-length}
  PS3.5/6.2/AE:
    '7157e093e511': {not_for_a_file: explains}
    89959349ef74: {checked: value-format}
    e984615cb862: {checked: value-format}
    2e81bfbef5c0: {checked: value-length}
  PS3.5/6.2/AS:
    8560735c61a1: {checked: value-format}
    6d7a79977e0d: {checked: value-format}
    96bb31091588: {checked: value-format}
  PS3.5/6.2/AT:
    162719a26ad5: {not_for_a_file: explains}
    96bb31091588: {checked: value-length}
  PS3.5/6.2/CS:
    8edc217789e8: {not_for_a_file: explains}
    2e3064af7f28: {not_for_a_file: explains}
    63255fc09380: {not_for_a_file: explains}
    7f5c840dce89: {checked: value-format}
    7acfda76e62a: {not_for_a_file: explains}
    2e81bfbef5c0: {checked: value-length}
    30495b1aa606: {not_for_a_file: explains}
  PS3.5/6.2/DA:
    5f962bf252d2: {checked: value-format}
    1b5746576640: {not_for_a_file: explains}
    63255fc09380: {not_for_a_file: explains}
    8f76c9151e7a: {checked: value-format}
    9fda2df8a093: {not_for_a_file: explains}
    7acfda76e62a: {not_for_a_file: explains}
    37a8e6b273d2: {checked: value-format}
    b08a9c7b6e57: {not_for_a_file: explains}
    30495b1aa606: {not_for_a_file: explains}
  PS3.5/6.2/DS:
    fce1316d9821: {checked: value-format}
    d79e5a35594e: {checked: value-format}
    c17121cce21e: {checked: value-format}
    1804a81f89e3: {not_for_a_file: explains}
    32cdd4c2e8c8: {checked: value-format}
    d617721e32a7: {checked: value-format}
    2e81bfbef5c0: {checked: value-length}
  PS3.5/6.2/DT:
    28f18218c726: {checked: value-format}
    01b4ea32c2a9: {checked: value-format}
    a34f3beaaa2d: {checked: value-format}
    4a0dd970d8c4: {checked: value-format}
    50a0d4420212: {checked: value-format}
    0b410b7072ae: {checked: value-format}
    7d935f2c974b: {not_for_a_file: explains}
    cc24e4634c01: {checked: value-format}
    e08f46401336: {checked: value-format}
    ad6f3a767610: {checked: value-format}
    711ce6485747: {checked: value-format}
    86cd80e8864e: {not_for_a_file: explains}
    d9c64cd43686: {checked: value-format}
    c4564b03c1a4: {not_for_a_file: explains}
    67c7b5df8366: {not_for_a_file: explains}
    b543851fe699: {checked: value-format}
    e24a46466e0c: {checked: value-format}
    f8008a8a3fa7: {not_for_a_file: explains}
    8ef49e50c4a8: {not_for_a_file: explains}
    38cbeb0abe80: {not_for_a_file: explains}
    6f2ff37ecc93: {checked: value-format}
    63255fc09380: {not_for_a_file: explains}
    df8a5ead937d: {checked: value-format}
    7acfda76e62a: {not_for_a_file: explains}
    dd3c83d545f2: {checked: value-format}
    2e41f2193e44: {not_for_a_file: explains}
    30495b1aa606: {not_for_a_file: explains}
  PS3.5/6.2/FL:
    cc2ee5883a26: {not_for_a_file: explains}
    3bb911f5c3c7: {not_for_a_file: explains}
    96bb31091588: {checked: value-length}
  PS3.5/6.2/FD:
    25cd850b2e55: {not_for_a_file: explains}
    3bb911f5c3c7: {not_for_a_file: explains}
    37a8e6b273d2: {checked: value-length}
  PS3.5/6.2/IS:
    2f1578cd18a8: {checked: value-format}
    9a81b16dd38e: {not_for_a_file: explains}
    32cdd4c2e8c8: {checked: value-format}
    9f64c3d1f5de: {checked: value-format}
    9b2984adabb3: {checked: value-format}
    df8a5ead937d: {checked: value-format}
    9bb1bfcdf094: {checked: value-length}
  PS3.5/6.2/LO:
    47baf4ca5236: {not_for_a_file: explains}
    aea61ac51be2: {checked: wrong-vm}
    9982a2e16cd7: {checked: value-format}
    1911491c6551: {checked: value-format}
    ac31dd8b9732: {checked: value-length}
  PS3.5/6.2/LT:
    5c0c622fc665: {not_for_a_file: explains}
    853e37feddb5: {checked: value-format}
    301226d047e5: {not_for_a_file: explains}
    fbd83a1fc7c8: {not_for_a_file: explains}
    ccafa33c195f: {checked: value-format}
    f2c5ab1efd13: {checked: value-length}
  PS3.5/6.2/OB:
    ecf19165c680: {not_for_a_file: explains}
    e3213c9a9805: {not_for_a_file: explains}
    7ba9be082f82:
      checked: odd-length
      note: a last byte that is not 0 may be data
    7127201cefa7: {checked: wrong-length}
  PS3.5/6.2/OD:
    8c39b00c7006: {checked: value-length}
    3bb911f5c3c7: {not_for_a_file: explains}
    98affc373e56: {not_for_a_file: explains}
    73bcff3f09b9: {not_for_a_file: explains}
  PS3.5/6.2/OF:
    44a97fc28604: {checked: value-length}
    3bb911f5c3c7: {not_for_a_file: explains}
    '563900682875': {not_for_a_file: explains}
    cfdf9a347f51: {not_for_a_file: explains}
  PS3.5/6.2/OL:
    7a62da3cde15: {checked: value-length}
    10db940cbdd5: {not_for_a_file: explains}
    cfdf9a347f51: {not_for_a_file: explains}
  PS3.5/6.2/OV:
    436b602e9ffd: {checked: value-length}
    30710d615d96: {not_for_a_file: explains}
    73bcff3f09b9: {not_for_a_file: explains}
  PS3.5/6.2/OW:
    4166bf2bd908: {checked: odd-length}
    96b10cbf5ca8: {not_for_a_file: explains}
    c6efce4ecec2: {not_for_a_file: explains}
  PS3.5/6.2/PN:
    1213bbdd690a: {checked: value-format}
    aea61ac51be2: {checked: wrong-vm}
    c0a872ba01db: {not_for_a_file: explains}
    0530120ad2bd: {not_for_a_file: outside}
    e8c0dbbb01c1: {not_for_a_file: explains}
    a3ddb23c04d2: {not_for_a_file: outside}
    b3bf33957bac: {checked: value-format}
    0affd82e053e: {not_for_a_file: outside}
    33be5a5fddc9: {not_for_a_file: explains}
    eee832eb4a4f: {not_for_a_file: explains}
    1e425236baa5: {not_for_a_file: outside}
    ac5ad52a55e8:
      open: >-
        needs to know that a name is an animal's, as other names in its data set are those of people
    c866ecc417b9: {not_for_a_file: explains}
    14c4a7b48faf: {checked: value-format}
    62d205ddb5ae: {not_for_a_file: outside}
    14229d49780e: {checked: value-format}
    d0300e7c5b01: {not_for_a_file: outside}
    66264a96b946: {not_for_a_file: explains}
    3be24579a8f5: {not_for_a_file: explains}
    3fd2069be45e: {not_for_a_file: outside}
    21568853763f: {not_for_a_file: explains}
    4f693df15b53: {not_for_a_file: explains}
    1911491c6551: {checked: value-format}
    4c4156030296: {checked: value-length}
  PS3.5/6.2/SH:
    47baf4ca5236: {not_for_a_file: explains}
    3cdb36e90906: {checked: wrong-vm}
    cf39d6d84895: {checked: value-format}
    1911491c6551: {checked: value-format}
    d928fce181e8: {checked: value-length}
  PS3.5/6.2/SL:
    e5400bd53920: {not_for_a_file: explains}
    21ee28377c28: {not_for_a_file: explains}
    9b2984adabb3: {not_for_a_file: explains}
    96bb31091588: {checked: value-length}
  PS3.5/6.2/SQ:
    0275ce38d60b: {checked: wrong-vr}
    e38c564dc9c7: {not_for_a_file: explains}
  PS3.5/6.2/SS:
    5abb871cb7f6: {not_for_a_file: explains}
    21ee28377c28: {not_for_a_file: explains}
    916e304b0529: {not_for_a_file: explains}
    10c3ea204d24: {checked: odd-length}
  PS3.5/6.2/ST:
    5c0c622fc665: {not_for_a_file: explains}
    853e37feddb5: {checked: value-format}
    301226d047e5: {not_for_a_file: explains}
    fbd83a1fc7c8: {not_for_a_file: explains}
    ccafa33c195f: {checked: value-format}
    60e533e809f0: {checked: value-length}
  PS3.5/6.2/SV:
    0325ec91bd16: {not_for_a_file: explains}
    21ee28377c28: {not_for_a_file: explains}
    4ea467b13ad4: {not_for_a_file: explains}
    37a8e6b273d2: {checked: value-length}
  PS3.5/6.2/TM:
    ebcbd6e219b8: {checked: value-format}
    7d935f2c974b: {not_for_a_file: explains}
    cc24e4634c01: {checked: value-format}
    c0a872ba01db: {not_for_a_file: explains}
    d9c64cd43686: {checked: value-format}
    ad40247d42f7: {checked: value-format}
    e18cd3484575: {checked: value-format}
    0da81931b88d: {checked: value-format}
    b172e01211dd: {not_for_a_file: explains}
    c8332e6a9452: {not_for_a_file: explains}
    4235eb4f49f9: {checked: value-format}
    63255fc09380: {not_for_a_file: explains}
    df8a5ead937d: {checked: value-format}
    1ed008fc4b37: {not_for_a_file: explains}
    7acfda76e62a: {not_for_a_file: explains}
    0f736a2bd74c: {checked: value-length}
    803588907df4: {not_for_a_file: explains}
    30495b1aa606: {not_for_a_file: explains}
  PS3.5/6.2/UC:
    5e7ef30bbe3f: {not_for_a_file: explains}
    aea61ac51be2: {checked: wrong-vm}
    9982a2e16cd7: {checked: value-format}
    1911491c6551: {checked: value-format}
    c6efce4ecec2: {not_for_a_file: explains}
  PS3.5/6.2/UI:
    a9f9e4949bdd: {not_for_a_file: explains}
    ad68cfe67795: {checked: value-format}
    fd0b7ffc0e7b: {checked: value-format}
    8f76c9151e7a: {checked: value-format}
    2825cda50ad4: {checked: value-length}
  PS3.5/6.2/UL:
    2d0ecf89c524: {not_for_a_file: explains}
    21ee28377c28: {not_for_a_file: explains}
    85b17c4c8a81: {not_for_a_file: explains}
    96bb31091588: {checked: value-length}
  PS3.5/6.2/UN:
    f1d3303e6bd2: {not_for_a_file: explains}
    9b3cea165a8c: {not_for_a_file: explains}
  PS3.5/6.2/UR:
    195286aed04d:
      checked: value-format
      note: only the characters are checked, not the order of a URI's parts
    829921986caa: {checked: value-format}
    e294c40f3b24: {not_for_a_file: receiver}
    b02688343c84: {checked: value-format}
    63255fc09380: {not_for_a_file: explains}
    5c57b3b8f602: {checked: value-format}
    daa3486c1845: {checked: value-format}
    7acfda76e62a: {not_for_a_file: explains}
    c6efce4ecec2: {not_for_a_file: explains}
    30495b1aa606: {not_for_a_file: explains}
  PS3.5/6.2/US:
    e8fb16869da8: {not_for_a_file: explains}
    21ee28377c28: {not_for_a_file: explains}
    d9b64e6ee6ac: {not_for_a_file: explains}
    10c3ea204d24: {checked: odd-length}
  PS3.5/6.2/UT:
    5c0c622fc665: {not_for_a_file: explains}
    853e37feddb5: {checked: value-format}
    301226d047e5: {not_for_a_file: explains}
    fbd83a1fc7c8: {not_for_a_file: explains}
    ccafa33c195f: {checked: value-format}
    c6efce4ecec2: {not_for_a_file: explains}
  PS3.5/6.2/UV:
    28fb65371ce1: {not_for_a_file: explains}
    21ee28377c28: {not_for_a_file: explains}
    d82be14fc24c: {not_for_a_file: explains}
    37a8e6b273d2: {checked: value-length}
  PS3.5/6.2.1.2:
    fdac50cd4a81: {not_for_a_file: outside}
    3be24579a8f5: {not_for_a_file: explains}
    5f19e754a738:
      checked: alphabetic-name
      note: a warning, as much Japanese and Korean equipment writes such names
    185693740dc3: {checked: character-set}
    b2bc958bc439:
      checked: alphabetic-name
      note: a warning, as much Japanese and Korean equipment writes such names
    a4f0efcc93ba:
      checked: alphabetic-name
      note: a warning, as much Japanese and Korean equipment writes such names
    ae711a3fcccd:
      checked: alphabetic-name
      note: a warning, as much Japanese and Korean equipment writes such names
    cb05f5ff855e: {not_for_a_file: outside}
    7c2554716030: {not_for_a_file: outside}
    aa60c4b64fe7: {checked: character-set}
    8ad19dedfbc0: {checked: character-set}
    6151a5694cc3: {checked: character-set}
    7e9b4a40ac66: {checked: [character-set, code-extension]}
    d396c7b9ca66:
      checked: value-length
      note: a warning, and only where a group is too long whichever group a delimiter belongs to
    933bd213246b: {checked: value-length}
  PS3.5/6.2.2:
    9326701c9936: {not_for_a_file: outside}
    c5cb3e60238c: {not_for_a_file: receiver}
    1d2f443a8386: {checked: wrong-encoding}
    20858ffcfffc: {checked: invalid-vr}
    1a2bff21f10d: {checked: invalid-vr}
  PS3.5/6.2.3:
    020ea5ee96c9: {checked: value-format}
    7a2f9b533341:
      checked: value-format
      note: what the escapes stand for is not checked
    384e7d9f3b63:
      checked: value-format
      note: what the escapes stand for is not checked
  PS3.5/6.3:
    43beea9580ba: {checked: enumerated-value}
    b4de43bce880: {not_for_a_file: outside}
    e9a81fbaaa8a: {not_for_a_file: receiver}
    56c14632d10e:
      checked: attribute-demanded
      note: >-
        an empty Value among several passes unless a rule bars it, as the lists do not say where one
        is allowed
    237c9acd0d59: {not_for_a_file: outside}
    a14da8380f14: {not_for_a_file: receiver}
  PS3.5/6.4:
    8f5de2fa3832: {not_for_a_file: explains}
    2f8db2f7a365: {checked: wrong-vm}
    9124cc8d893b: {checked: wrong-vm}
    602c465c502c: {checked: value-length}
    296b8f0e31c6: {checked: odd-length}
    9e421d027591: {checked: value-length}
    7ad419ebaddc: {checked: value-format}
    51e830abc620: {checked: wrong-vm}
    ec0cd68696ee: {checked: value-format}
