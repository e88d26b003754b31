# Imported from the standard. To correct it, write a reading or a patch.
version: 1
places:
  tid/300/9:
    171089b212cb: condition
  tid/300/10:
    8999f9072945: condition
  tid/300/11:
    202a87ecf80e: condition
  tid/300/12:
    9d720e0ce7f5: condition
  tid/300/18:
    253c71125bae: check
  tid/311/3:
    a57447a101ee: condition
  tid/311/4:
    f0766197c6e3: condition
  tid/312/3:
    a57447a101ee: condition
  tid/312/4:
    f0766197c6e3: condition
  tid/320/1:
    487899ceead9: condition
  tid/320/2:
    e665e9d59e82: condition
  tid/320/3:
    40dbf84a52a5: condition
  tid/320/4:
    a66ceda424e3: condition
  tid/320/5:
    f98832f13782: condition
  tid/320/6:
    8e973ff93cce: condition
  tid/321/1:
    f419c2548be2: condition
  tid/321/2:
    7ed458cca597: condition
  tid/321/3:
    972b8562a0b6: condition
  tid/321/4:
    a66ceda424e3: condition
  tid/321/5:
    f98832f13782: condition
  tid/1000/2:
    a1f311d8d46f: condition
  tid/1001/1:
    003dd5617983: condition
  tid/1001/2:
    4189602f3150: condition
  tid/1001/3:
    8b1a956867bd: condition
  tid/1002/1:
    59401157bc29: condition
  tid/1002/2:
    eeca8f15b885: condition
  tid/1002/3:
    d3b914d7357e: condition
  tid/1006/1:
    0c4c63bde2fa: condition
  tid/1006/2:
    8df3f373bc9a: condition
    59442ac98622: prose
  tid/1006/3:
    72874b6bd36b: condition
    85242f11c5c4: prose
  tid/1006/4:
    18a8464656dc: condition
  tid/1006/5:
    b08d9b30d026: condition
  tid/1007/1:
    cbdc79ea20ef: prose
  tid/1007/2:
    29d043ef7e42: condition
  tid/1007/3:
    29d043ef7e42: condition
  tid/1007/7:
    29d043ef7e42: condition
  tid/1008/2:
    0c4086c3165c: prose
  tid/1008/3:
    faf31ed824c4: condition
    6b6554934534: prose
  tid/1008/4:
    afc9c355c1f5: condition
    198d51eedf78: prose
  tid/1008/5:
    138c5fcadc88: prose
  tid/1008/6:
    fa73f99fcccf: condition
  tid/1009/2:
    5d33597762f5: condition
  tid/1009/4:
    ece87d1b7965: prose
  tid/1210/1:
    08f9b61729cb: condition
    3cef2de71813: prose
  tid/1210/3:
    689ceb5653b3: condition
  tid/1211/1:
    08f9b61729cb: condition
    7b7ea01b20d5: prose
  tid/1211/3:
    689ceb5653b3: condition
  tid/1400/2:
    fa73f99fcccf: condition
    02381cea2558: check
    4c38c0224c70: prose
    c76436497ac6: prose
    6a41ec3f9697: prose
    735295dc1ecb: prose
    570d4ddc33c1: prose
  tid/1400/3:
    f98832f13782: condition
  tid/1400/4:
    08f9b61729cb: condition
  tid/1400/5:
    aca666d936eb: condition
    e61e51ded56a: check
    2a9b6ec42795: prose
    3c3a8f755547: prose
    539574906f01: prose
  tid/1400/6:
    ed455003b00b: condition
  tid/1400/7:
    4bb8938d57f6: condition
  tid/1401/1:
    c76dc99b6800: prose
  tid/1401/2:
    fcb71f7e2269: condition
    cf1ffe37b324: check
    95ed2458d6c4: prose
  tid/1401/3:
    f98832f13782: condition
  tid/1401/4:
    08f9b61729cb: condition
  tid/1401/5:
    8763dbd6f4c8: condition
    c850f4a2de5a: prose
    a7e575f17461: prose
  tid/1401/6:
    b3106540856c: condition
    c850f4a2de5a: prose
  tid/1402/1:
    c76dc99b6800: prose
  tid/1402/2:
    71200836bfa4: condition
    cf1ffe37b324: check
    035cdf2c21ef: prose
    95ed2458d6c4: prose
  tid/1402/3:
    f98832f13782: condition
  tid/1402/4:
    08f9b61729cb: condition
  tid/1402/5:
    ab0589dc49dc: condition
    58369e0d6a28: prose
    eb089a5d279a: prose
  tid/1402/6:
    da3fcab712e4: condition
    58369e0d6a28: prose
  tid/1404/2:
    71200836bfa4: condition
  tid/1404/3:
    f98832f13782: condition
  tid/1404/4:
    08f9b61729cb: condition
  tid/1404/5:
    ab0589dc49dc: condition
  tid/1404/6:
    da3fcab712e4: condition
  tid/1406/2:
    e2ca78077ff6: check
    08cce3ab59fb: prose
    bd920832b7ad: prose
    60ffe27250b0: prose
    94ce5a4a5e0e: prose
    6fb51cc616f1: prose
  tid/1410/5:
    1619eb99ca06: condition
    cf1ffe37b324: check
  tid/1410/7:
    c03f28249668: condition
    eb899be601e3: prose
    df9bcd26c53f: prose
    567479d2cf04: prose
  tid/1410/7b:
    57efd8d50fce: condition
    f05de5f303d1: check
  tid/1410/8:
    65efc0701e3b: condition
  tid/1410/8b:
    59af1c5d6dde: condition
    e0f163915e24: prose
  tid/1410/8c:
    2a8110c9435d: prose
  tid/1410/10:
    253c71125bae: check
  tid/1411/5:
    99e697c451d2: condition
    cf1ffe37b324: check
    011fe04da647: prose
    892604b483cb: prose
  tid/1411/7:
    194d893e209d: condition
    c5b29d935472: prose
  tid/1411/10:
    744db5a0728c: condition
    9b5bdad507ff: check
    29c85a6d1416: check
    2866533e7a53: prose
  tid/1411/11:
    ceaa4c55e35b: condition
  tid/1411/12:
    d86bf9fe7d15: condition
  tid/1411/12b:
    cd326759ab7c: condition
    e0f163915e24: prose
  tid/1411/12c:
    2a8110c9435d: prose
  tid/1411/14:
    253c71125bae: check
  tid/1419/13:
    8db8492657b9: condition
  tid/1419/14:
    53fd94158210: condition
  tid/1419/15:
    74a5ca719465: condition
  tid/1419/16:
    1414fca3b10e: condition
  tid/1419/19:
    253c71125bae: check
  tid/1420/2:
    08f9b61729cb: condition
  tid/1420/3:
    c1b683c34671: condition
  tid/1500/1:
    3afd4214f886: prose
  tid/1500/6:
    d39707eba9f2: condition
  tid/1500/10:
    8d318389255b: condition
  tid/1500/12:
    bd863578c539: condition
  tid/1501/9:
    253c71125bae: check
  tid/1602/13:
    621d5f8c9ac4: condition
  tid/1602/14:
    "789253468540": condition
  tid/1602/15:
    6faa9fe85bde: condition
  tid/1602/16:
    78826378d711: condition
  tid/1602/17:
    2bb907e1ac21: condition
  tid/1606/3:
    95e1b7b5d8c7: prose
  tid/1606/4:
    57d44540f3a7: prose
  tid/1606/5:
    3f008dc59153: prose
  tid/1607/14:
    300569df122d: condition
  tid/1607/15:
    300569df122d: condition
  tid/1701/7:
    9349b698f3dc: condition
  tid/1701/9:
    9349b698f3dc: condition
  tid/1701/10:
    9349b698f3dc: condition
    43dc8501244c: check
  tid/2000/1:
    3afd4214f886: prose
  tid/2001/1:
    8a3c1eee438e: condition
  tid/2001/2:
    2708c2e974d1: condition
  tid/2001/3:
    dcd944c21a80: condition
  tid/2001/4:
    bf68e7ce8fdb: condition
  tid/2001/5:
    55771ad3149d: condition
  tid/2005/1:
    3afd4214f886: prose
  tid/2006/1:
    3afd4214f886: prose
  tid/2006/8:
    9363cc1ccb5e: condition
  tid/2006/19:
    06d67fae6631: condition
  tid/2007/2:
    839eab993549: condition
  tid/2007/3:
    cb49a5d244e8: condition
  tid/2007/6:
    def1022bbc63: prose
  tid/2007/7:
    b08ebf3235bb: prose
  tid/2008/3:
    f57f87e41dcd: condition
  tid/2008/6:
    c898fdd20a89: condition
    11831a345918: prose
  tid/2008/7:
    8c377c4cb42a: condition
  tid/2010/1:
    3afd4214f886: prose
  tid/2010/3:
    6a3f825af84a: condition
  tid/2010/4:
    3d8635f506ca: condition
  tid/2010/8:
    0dae51c68641: condition
    4964ea01075d: prose
  tid/2010/9:
    0dae51c68641: condition
  tid/2010/10:
    0dae51c68641: condition
  tid/2020/1:
    3afd4214f886: prose
  tid/2020/2:
    52627c342b5d: condition
  tid/2020/4:
    75d6f21426b1: condition
  tid/2021/2:
    7446a14d7dac: condition
  tid/2021/3:
    298d4579d881: condition
  tid/2021/4:
    39d31d040690: condition
  tid/2021/5:
    e2acd82ad0e2: condition
  tid/2021/6:
    6d9fd0b93190: condition
  tid/2021/7:
    5deae5ca4791: condition
  tid/2021/8:
    12391ddb3488: condition
  tid/2021/9:
    e88d861c4966: condition
  tid/2021/10:
    987b8c7e59f0: condition
  tid/2100/1:
    3afd4214f886: prose
  tid/2100/4:
    617a8825f1ff: condition
  tid/2100/5:
    faf31ed824c4: condition
  tid/2101/17:
    43dc8501244c: check
  tid/2101/19:
    43dc8501244c: check
  tid/2101/21:
    43dc8501244c: check
  tid/3001/1:
    3afd4214f886: prose
  tid/3001/12:
    48f23944f5d6: prose
  tid/3010/4:
    1ce4ac2dabd5: prose
  tid/3100/6:
    5e4beea5588e: condition
  tid/3100/7:
    5e4beea5588e: condition
  tid/3101/3:
    064802d5fef1: prose
  tid/3101/5:
    361e6ae4a771: prose
  tid/3102/2:
    c153dd7b6134: prose
  tid/3103/2:
    764587095a79: condition
    851a3938dfa8: prose
  tid/3104/1:
    59a4a8a39ce8: prose
  tid/3104/4:
    ec790226104f: prose
  tid/3105/1:
    1ce4ac2dabd5: prose
  tid/3105/8:
    cec83a1529de: condition
  tid/3107/2:
    59a4a8a39ce8: prose
  tid/3108/4:
    1ce4ac2dabd5: prose
    b74bb0ada04f: prose
  tid/3108/6:
    ede13f737471: condition
  tid/3112/2:
    761fbaa0083b: condition
  tid/3113/2:
    53b9fa8d785e: condition
  tid/3114/2:
    efed57f23400: condition
  tid/3114/3:
    efed57f23400: condition
  tid/3114/4:
    efed57f23400: condition
  tid/3114/5:
    efed57f23400: condition
  tid/3114/6:
    efed57f23400: condition
  tid/3114/7:
    efed57f23400: condition
  tid/3114/8:
    efed57f23400: condition
  tid/3114/9:
    efed57f23400: condition
  tid/3202/12:
    b8ae1a0e8aa9: condition
  tid/3202/13:
    5be3cd012bad: prose
  tid/3202/18:
    5be3cd012bad: prose
  tid/3202/19:
    5be3cd012bad: prose
  tid/3202/20:
    5be3cd012bad: prose
  tid/3205/3:
    63915fd90552: condition
  tid/3205/4:
    63915fd90552: condition
  tid/3205/5:
    63915fd90552: condition
  tid/3205/7:
    d0c9bbc233a5: condition
  tid/3205/8:
    d0c9bbc233a5: condition
  tid/3208/3:
    5be3cd012bad: prose
  tid/3209/5:
    9fb1ba5a422c: prose
  tid/3214/7:
    dd280297f4f9: check
  tid/3214/8:
    48720e41997c: prose
  tid/3214/9:
    dd280297f4f9: check
  tid/3214/10:
    48720e41997c: prose
  tid/3214/15:
    a777d5a2d0a4: check
  tid/3215/17:
    a777d5a2d0a4: check
  tid/3218/5:
    3301cb735921: condition
  tid/3218/6:
    3301cb735921: condition
  tid/3218/7:
    3301cb735921: condition
  tid/3218/8:
    3301cb735921: condition
  tid/3250/1:
    3afd4214f886: prose
  tid/3251/4:
    48cf27a59a40: condition
  tid/3252/2:
    1ce4ac2dabd5: prose
  tid/3252/6:
    ead9ebb37e69: condition
  tid/3252/7:
    ead9ebb37e69: condition
  tid/3300/1:
    3afd4214f886: prose
  tid/3301/6:
    30273ac60314: condition
  tid/3301/7:
    30273ac60314: condition
  tid/3301/9:
    777a75962d0e: condition
  tid/3301/10:
    81b1f83a7ba1: condition
  tid/3301/11:
    bb94697c22ce: condition
  tid/3301/12:
    7900ca72d617: condition
    47025433dc73: prose
  tid/3301/14:
    79c27165378f: condition
  tid/3303/2:
    08f9b61729cb: condition
  tid/3303/3:
    31183bdf3d6d: condition
  tid/3303/5:
    61a9d1ea159d: condition
  tid/3303/8:
    86debade9e98: condition
  tid/3303/9:
    c0d2f70aafeb: condition
  tid/3304/9:
    30273ac60314: condition
  tid/3309/4:
    51290dfc9e91: condition
  tid/3309/6:
    2690dfdd3f17: condition
  tid/3309/8:
    4f04079aa8f5: condition
  tid/3309/10:
    f5273e9b2500: condition
  tid/3313/1:
    81dcc2d372ea: prose
  tid/3320/1:
    d25ab37cb4c4: condition
  tid/3500/1:
    3afd4214f886: prose
  tid/3507/3:
    52f01114983d: condition
  tid/3507/4:
    52f01114983d: condition
  tid/3507/5:
    c2bd383947f9: condition
  tid/3507/6:
    c2bd383947f9: condition
  tid/3507/7:
    ae35d7819b29: condition
  tid/3507/8:
    ae35d7819b29: condition
  tid/3508/2:
    fbe51f2e6e60: condition
  tid/3508/3:
    a9c657385c1e: condition
  tid/3508/4:
    a9c657385c1e: condition
  tid/3515/3:
    10ccc71f31e1: condition
  tid/3515/4:
    10ccc71f31e1: condition
  tid/3530/4:
    fa73f99fcccf: condition
  tid/3530/5:
    a57447a101ee: condition
  tid/3602/7:
    e76014f3e418: condition
  tid/3602/16:
    88206b54978d: prose
  tid/3700/1:
    3afd4214f886: prose
  tid/3700/14:
    6e58b99814d9: prose
  tid/3708/6:
    152f47118dc3: prose
  tid/3715/1:
    c430426eff37: prose
    ef06db69130c: prose
  tid/3717/2:
    d01158e9605c: condition
  tid/3717/3:
    d01158e9605c: condition
  tid/3750/1:
    3afd4214f886: prose
  tid/3800/1:
    3afd4214f886: prose
  tid/3803/7:
    0e0edc6e5452: condition
  tid/3803/11:
    f955ca7ba010: condition
  tid/3806/3:
    c430426eff37: prose
    2f22285b3f73: prose
  tid/3808/6:
    ede13f737471: condition
  tid/3808/19:
    754b8516c4f4: condition
  tid/3830/6:
    2c196ee74a84: prose
  tid/3830/8:
    25bf87a751be: condition
  tid/3830/9:
    2c6c8681e702: condition
  tid/3900/1:
    3afd4214f886: prose
  tid/3902/3:
    97d29875e58a: condition
  tid/3906/2:
    e5c3e2e38d4a: condition
  tid/3906/7:
    4289bd616ed9: condition
  tid/3906/9:
    c0299073044a: condition
  tid/3906/10:
    c0299073044a: condition
  tid/3906/11:
    5d18c5a2df95: condition
  tid/3906/13:
    4289bd616ed9: condition
  tid/3906/14:
    7a962b864052: condition
  tid/3908/12:
    d21c7f97d2de: condition
  tid/3908/13:
    7abfaaacd74f: condition
  tid/3908/14:
    4dd681dca9dc: condition
  tid/3908/15:
    354e41b5bfca: condition
  tid/3908/16:
    2e74d7629ed9: condition
  tid/3908/17:
    e78457d3c605: condition
  tid/3908/18:
    74079b861914: condition
  tid/3909/6:
    5dacab0224bd: condition
  tid/3909/7:
    8d1c403c0757: prose
  tid/3909/8:
    "386879903532": condition
  tid/3909/9:
    a5d768dfaffa: condition
    8d1c403c0757: prose
  tid/3910/10:
    79035ef98398: condition
  tid/3910/11:
    891bee4ee3f4: condition
  tid/3913/4:
    886b6d71d6cd: condition
  tid/3916/5:
    c4f0ff20f2ac: condition
  tid/3925/4:
    a66ceda424e3: condition
  tid/3925/5:
    f98832f13782: condition
  tid/3926/4:
    4bb8938d57f6: condition
  tid/3926/6:
    f98832f13782: condition
  tid/3927/10:
    47f2d931bc8f: condition
  tid/3990/4:
    863ffb84610d: condition
  tid/4000/1:
    3afd4214f886: prose
  tid/4000/7:
    fea68a326273: condition
  tid/4000/9:
    5aadf031c2b7: condition
  tid/4001/3:
    799eb0d19d64: condition
  tid/4002/1:
    9c25f7945bba: condition
  tid/4002/3:
    9c25f7945bba: condition
  tid/4002/5:
    9c25f7945bba: condition
  tid/4002/6:
    9c25f7945bba: condition
  tid/4002/8:
    7148c38ab293: condition
    04f1ef102eef: check
  tid/4002/9:
    bf88009da280: condition
    5a6180a6c3b9: prose
  tid/4002/10:
    c8ad2da6d51f: condition
    ad4a91b2140b: check
  tid/4003/4:
    b9085a4e4da5: condition
  tid/4003/5:
    b9085a4e4da5: condition
  tid/4004/5:
    49c463a45b7c: condition
  tid/4004/6:
    49c463a45b7c: condition
  tid/4004/7:
    04e7a2410196: condition
  tid/4005/1:
    60d9df519898: prose
  tid/4005/4:
    43dc8501244c: check
  tid/4005/5:
    e11b9eb1cd67: condition
    43dc8501244c: check
  tid/4005/7:
    0d2957fc557e: prose
  tid/4005/8:
    9aeef0db5255: prose
  tid/4005/9:
    a191a9b44ed4: prose
    5cc85ffac9ca: prose
  tid/4005/11:
    c6712409a600: condition
    6537eaf22d13: prose
  tid/4005/12:
    2dca959c8782: prose
  tid/4005/13:
    c6712409a600: condition
  tid/4005/15:
    e09e24b76bae: prose
  tid/4005/19:
    f13903425e38: condition
  tid/4005/20:
    f13903425e38: condition
  tid/4005/21:
    f13903425e38: condition
  tid/4005/22:
    54ea2b94d9b8: condition
  tid/4005/23:
    6ef8c94c2ab8: condition
  tid/4005/24:
    6ef8c94c2ab8: condition
    6f49e5ecc894: check
  tid/4006/3:
    e58103a7d20a: condition
    c6617ab57869: prose
  tid/4006/6:
    43dc8501244c: check
  tid/4006/7:
    fa72cbc474ac: condition
    43dc8501244c: check
  tid/4006/8:
    a1eae85e113f: condition
  tid/4006/9:
    df4f2c33cafd: condition
  tid/4006/10:
    3993a78131e2: condition
    6eac65c5d531: prose
  tid/4006/11:
    5f6e6c59765a: condition
  tid/4006/12:
    4d81bfb41baa: condition
  tid/4006/13:
    6ef8c94c2ab8: condition
  tid/4006/14:
    44f06df70ccd: condition
  tid/4006/15:
    661e97ed5985: condition
  tid/4006/16:
    20fdd6f2cb85: condition
  tid/4006/17:
    17574f3e8536: condition
  tid/4006/18:
    3722d30ee8bf: condition
    948d09e8b473: prose
  tid/4006/19:
    960e025f76c0: condition
  tid/4006/20:
    791192921d56: prose
  tid/4006/21:
    5e164729461f: condition
  tid/4006/25:
    6ef8c94c2ab8: condition
    2f65edd2cf11: prose
    78abeef59ffa: prose
  tid/4006/26:
    1b89a8993a79: condition
  tid/4007/1:
    58a61fded7f5: condition
  tid/4007/2:
    58a61fded7f5: condition
    43dc8501244c: check
  tid/4008/1:
    dd280297f4f9: check
  tid/4008/2:
    948d09e8b473: prose
  tid/4008/3:
    dd280297f4f9: check
  tid/4008/4:
    efefd23a0f0e: prose
  tid/4009/1:
    87609268f221: condition
  tid/4009/2:
    87609268f221: condition
    0d2957fc557e: prose
  tid/4009/3:
    87609268f221: condition
    9aeef0db5255: prose
  tid/4009/4:
    a191a9b44ed4: prose
  tid/4010/1:
    6c9d7aafde7e: condition
  tid/4010/2:
    6c9d7aafde7e: condition
  tid/4010/3:
    6c9d7aafde7e: condition
    41f20430fc2a: check
  tid/4010/4:
    6c9d7aafde7e: condition
    0d2957fc557e: prose
  tid/4010/5:
    6c9d7aafde7e: condition
    9aeef0db5255: prose
  tid/4010/6:
    a191a9b44ed4: prose
  tid/4011/1:
    6c9d7aafde7e: condition
  tid/4011/2:
    6c9d7aafde7e: condition
  tid/4011/3:
    6c9d7aafde7e: condition
  tid/4011/4:
    6c9d7aafde7e: condition
    0d2957fc557e: prose
  tid/4011/5:
    6c9d7aafde7e: condition
    9aeef0db5255: prose
  tid/4011/6:
    a191a9b44ed4: prose
  tid/4012/2:
    0d2957fc557e: prose
  tid/4012/3:
    9aeef0db5255: prose
  tid/4012/4:
    a191a9b44ed4: prose
  tid/4013/2:
    0d2957fc557e: prose
  tid/4013/3:
    9aeef0db5255: prose
  tid/4013/4:
    a191a9b44ed4: prose
  tid/4014/3:
    e94f7fbadf0e: condition
  tid/4014/4:
    43dc8501244c: check
    541178cbb578: prose
  tid/4015/1:
    d594b4277d6e: condition
  tid/4015/3:
    a07f770a04ca: condition
  tid/4016/1:
    d594b4277d6e: condition
  tid/4016/3:
    a07f770a04ca: condition
  tid/4017/3:
    66f731d1317d: condition
  tid/4017/4:
    66f731d1317d: condition
    7f8967419ada: prose
  tid/4017/5:
    66f731d1317d: condition
    f7ec7f1950a2: prose
  tid/4017/6:
    66f731d1317d: condition
  tid/4017/7:
    0a00aac8920a: condition
  tid/4017/8:
    ed455003b00b: condition
    948d09e8b473: prose
  tid/4018/3:
    66f731d1317d: condition
  tid/4018/4:
    66f731d1317d: condition
    7f8967419ada: prose
  tid/4018/5:
    66f731d1317d: condition
    f7ec7f1950a2: prose
  tid/4018/6:
    66f731d1317d: condition
  tid/4018/7:
    0a00aac8920a: condition
  tid/4018/8:
    ed455003b00b: condition
    948d09e8b473: prose
  tid/4020/2:
    6536e3f80537: condition
  tid/4020/3:
    d5e741d9ab09: condition
  tid/4020/4:
    b08e3a1341f8: condition
  tid/4020/5:
    f7ccd5f47285: condition
  tid/4020/6:
    f7ccd5f47285: condition
  tid/4020/7:
    008204eff1ea: condition
  tid/4020/8:
    6695d5702d6b: condition
  tid/4020/9:
    72824b85dc74: condition
  tid/4020/10:
    b692958a6281: condition
  tid/4020/11:
    6de5133a1973: condition
  tid/4020/12:
    6de5133a1973: condition
  tid/4020/13:
    bd69c24a52bf: condition
  tid/4020/14:
    2bd1b904e7c3: condition
  tid/4020/15:
    a733bc53527a: condition
  tid/4020/16:
    c83025197fa5: condition
  tid/4020/17:
    03fb7584f5cf: condition
  tid/4020/18:
    d17cd86e9110: condition
  tid/4020/19:
    62d7fdf5728b: condition
  tid/4020/20:
    62d7fdf5728b: condition
  tid/4020/21:
    122e306b0dc7: condition
  tid/4020/22:
    fc5d3df32be4: condition
  tid/4020/23:
    d179cc3e6add: condition
  tid/4020/24:
    d826eb565548: condition
  tid/4020/25:
    a9b934b17941: condition
  tid/4020/26:
    e0a3e241abb1: condition
  tid/4020/27:
    d3a352617348: condition
  tid/4020/28:
    b8581917ca4a: condition
  tid/4021/1:
    e61e51ded56a: check
  tid/4021/2:
    948d09e8b473: prose
  tid/4021/4:
    e27316cb31fc: prose
  tid/4021/6:
    e27316cb31fc: prose
  tid/4022/1:
    ac7022fa047e: condition
  tid/4023/1:
    ef665b645ef5: check
    13783499d572: prose
    4f698e05ba52: prose
  tid/4023/2:
    73e14ca1538e: prose
    ef665b645ef5: check
  tid/4023/6:
    cdf001b0d193: prose
    3b5c925a1f5a: prose
  tid/4100/1:
    3afd4214f886: prose
  tid/4100/7:
    36f613c69915: condition
    f65337cb5596: prose
  tid/4100/9:
    c7f17a10f885: condition
  tid/4102/4:
    9fd0afa951db: condition
  tid/4102/5:
    dcc0f374408a: condition
  tid/4102/6:
    36f35f994558: condition
  tid/4102/10:
    f2e706b5fc20: condition
  tid/4102/13:
    0e7ef02b7dc7: condition
  tid/4102/14:
    0e7ef02b7dc7: condition
  tid/4103/3:
    43dc8501244c: check
  tid/4103/9:
    1a48868e3e69: condition
    6537eaf22d13: prose
  tid/4103/10:
    799750b666c2: prose
  tid/4103/11:
    6a511c5fdc13: condition
  tid/4103/13:
    1519da73893f: prose
  tid/4104/4:
    9fd0afa951db: condition
  tid/4104/5:
    dcc0f374408a: condition
  tid/4104/7:
    e0e87eb22ad1: condition
    0c7ec5b034a0: prose
  tid/4104/10:
    2972cf77a819: condition
  tid/4104/12:
    43dc8501244c: check
  tid/4104/13:
    7bd5d411bd89: condition
  tid/4104/14:
    3ff6d0796eb2: condition
  tid/4104/19:
    8327be5b4dcd: condition
  tid/4104/20:
    321c4dcb2002: condition
    948d09e8b473: prose
  tid/4104/21:
    7a264a440374: condition
  tid/4104/22:
    71235c551ceb: condition
    "0b2e87b0eb38": prose
  tid/4104/23:
    1b88b04c7b87: condition
    e25f2637dfc1: prose
  tid/4104/24:
    474bdc03160b: condition
  tid/4106/5:
    c440a046edc1: prose
  tid/4107/1:
    3afbb429256c: condition
    e61e51ded56a: check
  tid/4107/2:
    08f9b61729cb: condition
  tid/4107/3:
    c1b683c34671: condition
    948d09e8b473: prose
  tid/4107/4:
    3afbb429256c: condition
  tid/4107/5:
    4bb8938d57f6: condition
    e27316cb31fc: prose
  tid/4107/6:
    a66ceda424e3: condition
    935f0966e431: prose
  tid/4108/1:
    58a61fded7f5: condition
    b3ac95cfc12b: prose
  tid/4108/2:
    58a61fded7f5: condition
  tid/4120/1:
    3afd4214f886: prose
  tid/4120/6:
    292c1ec94607: condition
  tid/4120/8:
    ba072d541085: condition
  tid/4122/4:
    81b9b7b1645f: prose
  tid/4122/5:
    fb6648444b95: prose
  tid/4122/6:
    4c2110cb1804: prose
  tid/4122/7:
    2b3dd4b09bcb: prose
  tid/4122/8:
    073d375d42cb: prose
  tid/4122/9:
    b135329d3451: prose
  tid/4122/10:
    2694badb2060: prose
  tid/4122/11:
    040c93bfee18: condition
    31a81a78e637: prose
  tid/4125/4:
    b084d6f0cb6d: condition
    817ea462ce0a: prose
  tid/4125/6:
    f2e706b5fc20: condition
  tid/4126/3:
    43dc8501244c: check
  tid/4126/6:
    1a48868e3e69: condition
    6537eaf22d13: prose
  tid/4126/7:
    a65c0c6d181e: prose
  tid/4126/8:
    6a511c5fdc13: condition
  tid/4126/10:
    1519da73893f: prose
  tid/4127/4:
    4ec503668d63: condition
    0c7ec5b034a0: prose
  tid/4127/6:
    2972cf77a819: condition
  tid/4127/8:
    43dc8501244c: check
  tid/4127/9:
    7bd5d411bd89: condition
  tid/4127/10:
    3ff6d0796eb2: condition
  tid/4127/12:
    6f61b9ac5b8e: condition
  tid/4127/13:
    5bc4e6847b01: condition
  tid/4127/14:
    4e027f36d52c: prose
  tid/4127/15:
    474bdc03160b: condition
  tid/4129/1:
    33ca4e097c1e: condition
    e61e51ded56a: check
  tid/4129/3:
    33ca4e097c1e: condition
    e61e51ded56a: check
  tid/4129/4:
    33ca4e097c1e: condition
  tid/4129/6:
    33ca4e097c1e: condition
  tid/4129/10:
    33ca4e097c1e: condition
    1947640e510f: prose
  tid/4200/1:
    3afd4214f886: prose
  tid/4201/6:
    7e7a5b675f90: condition
    3ed2e9027778: prose
  tid/4203/4:
    04f1ef102eef: check
  tid/4204/4:
    fa73f99fcccf: condition
  tid/4204/5:
    a57447a101ee: condition
  tid/4205/3:
    4b5af992a229: condition
  tid/4205/5:
    4b5af992a229: condition
  tid/4206/5:
    92afd0aa2dda: condition
  tid/4206/18:
    6f49e5ecc894: check
  tid/4206/21:
    bd40e62b26e9: check
  tid/4207/13:
    669d27ed28ec: condition
  tid/4300/1:
    3afd4214f886: prose
  tid/4302/5:
    4d6218cc1657: condition
  tid/4302/6:
    4e4d6880f81a: condition
  tid/4303/7:
    93e2057ffcac: condition
  tid/4303/8:
    128460a65e70: condition
  tid/4303/9:
    3590cd455b07: condition
  tid/4304/9:
    d6ab724649c2: condition
  tid/4304/10:
    643f9c8496cd: condition
  tid/4304/11:
    fb898fb30a40: condition
  tid/4304/12:
    bd863578c539: condition
  tid/4305/9:
    d6ab724649c2: condition
  tid/4305/10:
    643f9c8496cd: condition
  tid/4305/11:
    fb898fb30a40: condition
  tid/4305/12:
    bd863578c539: condition
  tid/4306/4:
    a66ceda424e3: condition
  tid/4306/5:
    f98832f13782: condition
  tid/5000/1:
    3afd4214f886: prose
  tid/5002/6:
    21277800fd03: condition
  tid/5003/2:
    0190e00195e4: condition
  tid/5004/2:
    0190e00195e4: condition
  tid/5005/2:
    0190e00195e4: condition
  tid/5006/2:
    0190e00195e4: condition
  tid/5007/2:
    0190e00195e4: condition
  tid/5008/2:
    085ac2ed68c0: condition
  tid/5008/3:
    085ac2ed68c0: condition
  tid/5009/2:
    0190e00195e4: condition
  tid/5009/3:
    fe81c70afd74: condition
    9dd653894d3c: prose
  tid/5009/4:
    fe81c70afd74: condition
  tid/5009/5:
    fe81c70afd74: condition
  tid/5009/6:
    fe81c70afd74: condition
  tid/5009/7:
    fe81c70afd74: condition
  tid/5010/2a:
    f0d52984a4b8: condition
    d12d666f82af: prose
  tid/5011/2:
    0190e00195e4: condition
  tid/5016/2:
    0e40946464ef: condition
  tid/5016/3:
    0e40946464ef: condition
  tid/5016/4:
    0e40946464ef: condition
  tid/5016/5:
    0e40946464ef: condition
  tid/5025/2:
    0190e00195e4: condition
  tid/5025/3:
    35805c7fa3c4: condition
  tid/5026/2:
    35805c7fa3c4: condition
  tid/5200/1:
    3afd4214f886: prose
  tid/5204/11:
    eb8ef4f811f0: condition
  tid/5204/12:
    833915ee00ac: condition
  tid/5220/1:
    3afd4214f886: prose
  tid/5220/9:
    7187d7d0cc6f: prose
  tid/5220/11:
    7187d7d0cc6f: prose
  tid/5220/15:
    9e88079d7acf: condition
    7187d7d0cc6f: prose
  tid/5225/2:
    0190e00195e4: condition
  tid/5226/2:
    968ed9612e82: condition
  tid/5226/3:
    9e8307d5043f: condition
  tid/5227/2:
    0190e00195e4: condition
  tid/5227/3:
    7e6c9267964a: condition
  tid/5227/4:
    968ed9612e82: condition
  tid/5228/2:
    0190e00195e4: condition
  tid/5301/2:
    ba6a954ede2f: condition
    012062523af3: prose
    e350f1d7f79f: prose
  tid/5301/3:
    cf0462b7e7f5: condition
  tid/5302/3:
    ba6a954ede2f: condition
    012062523af3: prose
    19dbbdbb7bc3: prose
  tid/5302/4:
    cf0462b7e7f5: condition
  tid/5302/11:
    55c38aff0e24: condition
  tid/5302/12:
    8ecd528baba6: condition
  tid/5302/13:
    fd8f07adc4fc: condition
  tid/5302/14:
    56ec211a64a8: condition
  tid/5302/15:
    d4bb00a4d4de: condition
  tid/5302/16:
    5fdf9e0bad32: condition
  tid/5302/17:
    71e94e174e02: condition
    adda73541f10: prose
    7a110e523bfc: prose
  tid/5402/3:
    cf1ffe37b324: check
  tid/7000/1:
    3afd4214f886: prose
  tid/7000/4:
    7108bb15ac2c: condition
    b68f265d4ed5: prose
  tid/7000/5:
    ad8b155cde31: condition
    b68f265d4ed5: prose
    3e0f35781159: prose
  tid/7000/7:
    a82a86e86649: prose
  tid/7000/10:
    7b5846e73a62: condition
  tid/7000/11:
    529a1f9dda45: prose
    "0b88709a609d": prose
  tid/7000/13:
    529a1f9dda45: prose
    "0b88709a609d": prose
  tid/7000/17:
    7d6f7bf71147: prose
  tid/7000/18:
    c18b7852e674: prose
  tid/7000/22:
    a2f04d94f7c6: condition
  tid/7000/23:
    bdb34d443c62: condition
  tid/7000/24:
    bdb34d443c62: condition
  tid/7000/25:
    530d5e7d11da: condition
  tid/7000/26:
    90dc3f09be8e: condition
  tid/7000/27:
    90dc3f09be8e: condition
  tid/7000/33:
    1d7aa47e6614: prose
  tid/7000/34:
    7e235620dbb3: condition
  tid/7000/38:
    d16b5d862a1b: prose
  tid/7000/40:
    8a2dd644504f: prose
  tid/7000/42:
    b32209cc3562: prose
  tid/7000/43:
    cf2e98527c66: condition
  tid/8101/1:
    3afd4214f886: prose
  tid/8131/6:
    ed455003b00b: condition
  tid/8131/7:
    4bb8938d57f6: condition
  tid/8182/12:
    736f52e388a2: prose
  tid/8182/17:
    fc1812586fa2: condition
  tid/9002/12:
    736f52e388a2: prose
  tid/9002/17:
    fc1812586fa2: condition
  tid/9003/7:
    ed694a2a092a: condition
  tid/9003/8:
    bbf30ea623ea: condition
  tid/9005/4:
    efda094dcced: condition
  tid/9007/2:
    6e5e4d0faaca: condition
  tid/10001/1:
    3afd4214f886: prose
  tid/10001/11:
    d113014b5ab3: condition
  tid/10001/12:
    d22ebac46960: condition
  tid/10001/13:
    d22ebac46960: condition
  tid/10001/14:
    cc6350f433ce: condition
  tid/10002/3:
    d267a046d23e: condition
  tid/10002/10:
    b016746db772: condition
  tid/10002/11:
    402a9ae0ed39: condition
  tid/10002/12:
    c5fc598557bf: condition
  tid/10002/13:
    f52958662367: condition
  tid/10002/14:
    0cbe47e3aabd: condition
  tid/10003/5:
    8e42131f55b5: condition
  tid/10003/5b:
    "827786974931": condition
  tid/10003/5c:
    269456f754ee: condition
  tid/10003/5e:
    163637440a38: condition
  tid/10003/17b:
    3bf4efa60ca3: condition
  tid/10003/18:
    21df9b10686a: condition
  tid/10003/21:
    e7a4d8f0548c: condition
  tid/10003/22:
    f66bff9d8867: condition
  tid/10003/23:
    ad1370057a9c: condition
  tid/10003/27:
    c128d7ff3d0c: condition
  tid/10003/28:
    4b97c3c8d051: condition
  tid/10003/29:
    60a54801895d: condition
  tid/10003A/1:
    fe6efdf262db: condition
  tid/10003A/2:
    fe6efdf262db: condition
  tid/10003A/3:
    fe6efdf262db: condition
  tid/10003A/5:
    cde67d79141d: condition
    9678a5353703: prose
  tid/10003B/1:
    91a1b6e952e6: condition
  tid/10003B/2:
    5ec1168eac7e: condition
  tid/10003B/3:
    f2a5d9c4ace7: condition
  tid/10003B/4:
    402a9ae0ed39: condition
  tid/10003B/5:
    f10814f67f20: condition
  tid/10003B/6:
    1531ff919584: condition
  tid/10003B/7:
    8f6504411a45: condition
    459a23588370: prose
  tid/10003B/8:
    f16f716b15ae: condition
  tid/10003B/12:
    1445ba1a5d12: condition
    adbf8379c774: prose
  tid/10003B/14:
    1445ba1a5d12: condition
  tid/10003B/15:
    e3e901aa4d3b: condition
    adbf8379c774: prose
    db07cbf0637d: prose
  tid/10003B/27:
    45ecd3b4a7c5: condition
  tid/10003C/2:
    846dba860024: condition
    3e4a25e1d911: prose
  tid/10003C/3:
    846dba860024: condition
    3e4a25e1d911: prose
  tid/10003C/4:
    2a30d4cf77c9: condition
  tid/10003C/5:
    2a30d4cf77c9: condition
  tid/10003C/6:
    27f617dbcfd5: condition
  tid/10004/1:
    49ca6d91cf12: condition
  tid/10004/2:
    28ef1005f173: condition
  tid/10004/3:
    49ca6d91cf12: condition
    1a92bb787bdb: prose
  tid/10004/4:
    7d4eaf52a9d2: condition
  tid/10004/5:
    7d4eaf52a9d2: condition
  tid/10004/6:
    7d4eaf52a9d2: condition
    3d04e79f355b: prose
  tid/10006/1:
    c838ea0121f1: condition
  tid/10006/2:
    c838ea0121f1: condition
    e6da18e6ee03: prose
  tid/10007/2:
    3187de9996ad: condition
  tid/10007/3:
    509984d5d0b5: condition
    4a7d3707b647: prose
  tid/10007/5:
    2a5e37c64794: condition
  tid/10007/6:
    070d814965bf: condition
  tid/10011/1:
    3afd4214f886: prose
  tid/10012/3a:
    80e7b51a8d77: condition
    2187d307ddcd: prose
  tid/10012/5:
    4bb8938d57f6: condition
    a6606b4d8e6f: prose
  tid/10012/6:
    a66ceda424e3: condition
  tid/10012/8:
    5993eea8cf09: condition
  tid/10012/9:
    33a02529018a: condition
  tid/10012/13:
    0cbe47e3aabd: condition
  tid/10013/6c:
    31d6829e9a97: condition
  tid/10013/6e:
    b5d3084d1d2c: condition
  tid/10013/6e1:
    ec5bcc85baad: condition
  tid/10013/6e3:
    b2d830e15d4a: condition
  tid/10013/12:
    b3b7d703f2f8: condition
  tid/10013/19:
    b1e5c69d94cc: condition
  tid/10013/21:
    b1e5c69d94cc: condition
  tid/10013/28:
    d27e405729f3: condition
  tid/10013/29:
    129051c0853a: condition
  tid/10013/32:
    cde3788170a9: condition
  tid/10013/33:
    0d527d727566: condition
  tid/10013/34:
    5158bbb48339: condition
    73cf583fde88: prose
  tid/10013/34a:
    bb201db074b7: condition
  tid/10013/34c:
    9f7a76de36d4: condition
  tid/10013/34e:
    c36903e75bba: condition
    2df2ffe88eb3: prose
  tid/10013/34f:
    ba406072d665: condition
  tid/10013/39:
    45ecd3b4a7c5: condition
  tid/10014/3:
    0f47194d88d8: condition
  tid/10014/8:
    82be198915eb: condition
    2a8db773c768: prose
  tid/10015/1:
    e948522781fe: condition
  tid/10015/4:
    1c5dfdde43f6: condition
  tid/10015/5:
    d0d2fb180d3b: condition
  tid/10015/6:
    51339c2ceb0e: condition
  tid/10015/7:
    eb17ae228059: condition
  tid/10015/8:
    4e4212826a4e: condition
  tid/10015/9:
    4661dda4573e: condition
  tid/10015/10:
    330b518da0e9: condition
  tid/10015/13:
    44831724daf8: condition
  tid/10015/14:
    ac201fe618ef: condition
  tid/10015/15:
    374ff34e062a: condition
  tid/10015/16:
    22c85ae5024e: condition
  tid/10015/17:
    81a0aef3a70a: condition
  tid/10015/18:
    81a0aef3a70a: condition
  tid/10021/1:
    3afd4214f886: prose
  tid/10022/21:
    7b7b2de62843: condition
  tid/10022/22:
    5298f3dbabf6: condition
  tid/10023/3:
    35805c7fa3c4: condition
  tid/10023/7:
    0a00aac8920a: condition
  tid/10023/8:
    ed455003b00b: condition
  tid/10030/1:
    3afd4214f886: prose
  tid/10031/8:
    73958ce6128f: condition
  tid/10032/3:
    f98832f13782: condition
  tid/10032/4:
    08f9b61729cb: condition
  tid/10032/6:
    1edfb151db09: condition
  tid/10033/4:
    9856cd3a740f: condition
    2b6bf8273bfc: prose
  tid/10033/8:
    fdf4e2831a2f: condition
  tid/10033/9:
    7d76b3838bdf: condition
  tid/10033/10:
    778fbb4f8b3f: condition
  tid/10033/14:
    2f4968363c30: condition
  tid/10033/15:
    ed19c6112216: condition
  tid/10033/16:
    4bfcd25574f1: condition
  tid/10033/17:
    10269e645adf: condition
  tid/10033/18:
    9888cc0ab6d3: condition
  tid/10033/19:
    44f80da12cc6: condition
  tid/10033/20:
    8adce9b1b072: condition
  tid/10033/21:
    2a5be8f8ca5c: condition
  tid/10033/24:
    a70995098139: condition
  tid/10033/25:
    5822ed1c56d8: condition
    98dddd363f1a: prose
  tid/10033/28:
    c42a325448a3: condition
  tid/10033/33:
    a503e706a37b: condition
  tid/10033/34:
    6c3ea8da6164: condition
  tid/10033/35:
    d7353a6f2a0f: condition
  tid/10033/39:
    b67e5b798333: condition
  tid/10034/2:
    35fed1a803fc: condition
  tid/10034/4:
    7675569b4a47: condition
  tid/10040/1:
    3afd4214f886: prose
  tid/10041/3:
    d267a046d23e: condition
  tid/10041/10:
    0cbe47e3aabd: condition
  tid/10041/21:
    1b88b04c7b87: condition
  tid/10041/22:
    839abccf84c4: condition
  tid/10041/26:
    509984d5d0b5: condition
    960b5f29429b: prose
  tid/10042/7:
    391357f1a354: condition
  tid/10042/19:
    68c75152664c: condition
  tid/10042/20:
    c0f570ac673b: condition
  tid/10042/22:
    46a7ade08b8c: condition
  tid/10042/24:
    55ecfc3acd74: condition
  tid/10042/25:
    54c0a0d5af28: prose
  tid/10042/35:
    7a1fc313d464: condition
  tid/10042/36:
    0a2e3ed1b52a: condition
  tid/10042/37:
    d522d4575b27: condition
    73cf583fde88: prose
  tid/10042/38:
    8ef9bd4c27d3: condition
    2df2ffe88eb3: prose
  tid/10042/40:
    828ea9d2bd64: condition
    9d48b66a48dc: prose
  tid/10042/41:
    c0316612e4da: condition
    2df2ffe88eb3: prose
  tid/10042/44:
    c060188b25c5: prose
  tid/10042/47:
    45ecd3b4a7c5: condition
  tid/10043/9:
    47fc21ec492e: condition
  tid/10043/10:
    2eb639271896: condition
    c55817a2e5db: prose
  tid/10043/15:
    ab084c5b3361: condition
  tid/10044/5:
    4bb8938d57f6: condition
  tid/10044/6:
    a66ceda424e3: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    a98f5d8ca168: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
    8835e94e71e4: prose
    b44275218f2a: prose
  tid/10044/7:
    ed694a2a092a: condition
  tid/10044/8:
    bbf30ea623ea: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    71133102d7f8: check
    771c0afa102c: check
    7fbabb5d4165: check
    b736749f805f: check
  tid/10044/10:
    44561c936889: condition
  tid/10044/11:
    e9e004bf231b: condition
  tid/10044/13:
    891bee4ee3f4: condition
  tid/10044/14:
    6055a0f6ec91: condition
  tid/10045/5:
    bbf30ea623ea: condition
  tid/10045/7:
    fa73f99fcccf: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    e4dbae34c069: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
    8835e94e71e4: prose
    b44275218f2a: prose
  tid/10045/9:
    79035ef98398: condition
  tid/10045/11:
    47f2df2c3763: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    1f693ae4e529: check
    37f32cf5266d: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10045/13:
    6f647c900f1d: condition
  tid/10045/15:
    44561c936889: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    c0e8953d10ad: check
    7e81a7a49c2a: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10045/17:
    1873e8e22de4: condition
  tid/10045/19:
    f65fe33aeb52: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    7af1a000fd90: check
    e3c997f5ce1d: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10045/21:
    10b700da2d3e: condition
  tid/10045/23:
    cfa21ea53ddb: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    30a841bde85e: check
    930aea8bff64: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10048/5:
    4bb8938d57f6: condition
    e04a2983b4df: prose
  tid/10048/6:
    a66ceda424e3: condition
    952decbe7f47: check
    7a012f53863c: check
    e9d8e4148c43: check
    1f0689ca90e1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
    845c5ae0c7a7: prose
    ae05bd27ab39: prose
    976207dda796: prose
    d86ae3eeb9a5: prose
  tid/10049/5:
    77c439e25dd5: check
    ff743ef960b5: prose
  tid/10050/5:
    a1e670538d76: check
    500484af1704: check
    3a5601392cdf: check
    855f025c8f84: prose
  tid/10050/6:
    9aeff0a245cc: condition
    e61e51ded56a: check
    76e99df76ffc: prose
  tid/10050/7:
    9aeff0a245cc: condition
    e61e51ded56a: check
    177b6a28c0ca: prose
  tid/10050/8:
    952decbe7f47: check
    aa2f30bd75fd: check
    f75ba5e48f2e: check
    1f8ac1eaa33f: check
    7fbabb5d4165: check
    456e6692b68e: check
    838b00725bce: prose
    88b1747f9a58: prose
  tid/10051/5:
    e61e51ded56a: check
  tid/10051/7:
    a2c4029e2fb5: condition
    e61e51ded56a: check
    25be7cfb0fc7: prose
  tid/10051/9:
    12bd636cfd03: condition
  tid/10051/11:
    8b1cf2102e4a: condition
  tid/10051/12:
    0a9e31adcbaa: condition
  tid/10051/13:
    0420819a98a7: condition
  tid/10051/14:
    a1e670538d76: check
    500484af1704: check
    3a5601392cdf: check
    97b49db3bbe1: prose
    948448b845c2: prose
  tid/10052/4:
    "0b034e6b8788": condition
  tid/10052/6:
    3d55fda32f51: condition
  tid/10052/7:
    a5d768dfaffa: condition
  tid/10052/8:
    8f564d1023a4: condition
  tid/10052/9:
    a1e670538d76: check
    500484af1704: check
    3a5601392cdf: check
    d979d3a8a7eb: prose
    2a2053be464a: prose
  tid/10053/5:
    846dba860024: condition
  tid/10053/6:
    fa73f99fcccf: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    bb8c3960e1ea: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
    8835e94e71e4: prose
    b44275218f2a: prose
  tid/10053/7:
    ed694a2a092a: condition
  tid/10053/8:
    bbf30ea623ea: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    3346a9ae902b: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10053/9:
    171089b212cb: condition
  tid/10053/10:
    8999f9072945: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    f2e52fae235a: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10053/11:
    202a87ecf80e: condition
  tid/10053/12:
    9d720e0ce7f5: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    e64d1cf6a909: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10053/13:
    8db8492657b9: condition
  tid/10053/14:
    53fd94158210: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    ab12a62c3fd3: check
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
  tid/10053/15:
    74a5ca719465: condition
  tid/10053/16:
    1414fca3b10e: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    b6a579fa1c6c: check
    e3d679525439: check
    7fbabb5d4165: check
    b736749f805f: check
  tid/10054/10:
    26f37d7ecdd4: condition
  tid/10054/12:
    53fd94158210: condition
  tid/10054/13:
    202a87ecf80e: condition
    952decbe7f47: check
    aa2f30bd75fd: check
    a951b8e89be0: prose
    43f03d4ac3a1: check
    7fbabb5d4165: check
    95733d1c7d1e: check
    8835e94e71e4: prose
    b44275218f2a: prose
  tid/10055/4:
    a66ceda424e3: condition
    460e1f943898: prose
    fec93837dd7e: prose
  tid/10055/5:
    f98832f13782: condition
    030b8baf0acc: prose
  tid/10055/7:
    47f2df2c3763: condition
  tid/10055/8:
    d3e1aef0e7b9: condition
  tid/10055/9:
    ed455003b00b: condition
  tid/11002/6:
    e165ea061fb6: condition
  tid/11002/7:
    b18725176639: condition
  tid/11003/2:
    8d0e5253a992: prose
  tid/11003/4:
    1e72c80f8764: condition
  tid/11003/5:
    2e8876861cda: condition
  tid/11003/6:
    405b5b64f175: condition
  tid/11003/9:
    d42019ddf3e8: condition
  tid/11003/10:
    20d0ca1288d1: condition
  tid/11003/11:
    f85eba023533: condition
  tid/11003/12:
    f85eba023533: condition
  tid/11003/13:
    fcceb2d84d8a: condition
  tid/11003/14:
    273b3ae2436c: condition
  tid/11004/22:
    871c6544e4c2: condition
  tid/11004/23:
    f85eba023533: condition
  tid/11005/8:
    43515a57b201: prose
  tid/11005/9:
    9acd7c46c022: condition
  tid/11005/10:
    8310728e9fa7: condition
  tid/11005/13:
    871c6544e4c2: condition
  tid/11005/14:
    f85eba023533: condition
  tid/11007/3:
    fcceb2d84d8a: condition
  tid/11007/5:
    6fa3c7c62792: condition
  tid/11007/9:
    7d67f7647264: condition
  tid/11007/11:
    04c303ffb703: condition
  tid/11007/12:
    356392c05979: condition
  tid/11007/14:
    f85eba023533: condition
  tid/11007/15:
    5f2c0cc5c8d6: condition
  tid/11007/16:
    5f2c0cc5c8d6: condition
  tid/11007/17:
    94b74d1def90: condition
  tid/11007/20:
    996a7057d957: condition
    f09109299001: prose
  tid/11008/3:
    fcceb2d84d8a: condition
  tid/11008/4:
    1e72c80f8764: condition
  tid/11008/4a:
    a522e1bdc458: condition
  tid/11008/5:
    1e72c80f8764: condition
    7e798eb54100: prose
  tid/11008/7:
    fcceb2d84d8a: condition
  tid/11008/8:
    f7cab285b147: condition
  tid/11008/9:
    2f7ad9aad1b4: condition
  tid/11020/11:
    fb9e7c7a6602: condition
  tid/11021/7:
    dc6a5605b871: condition
  tid/11022/7:
    b3889f9bba9b: condition
    b599d1451ab8: prose
  tid/11023/2:
    b599d1451ab8: prose
  tid/12000/1:
    3afd4214f886: prose
  tid/12000/13:
    ab58f3b621ec: condition
  tid/12000/14:
    "5128419064e7": condition
  tid/3471/2:
    df43b90217f5: condition
  tid/3471/3:
    df43b90217f5: condition
  tid/3480/5:
    f79ae6f9d393: condition
  tid/8001/7:
    78c92c286eac: condition
  tid/8001/8:
    3bd93e68efaf: condition
  tid/8001/9:
    82461beadca0: condition
  tid/8003/1:
    dc3746b26500: condition
  tid/8003/2:
    7879f8a687db: condition
  tid/8004/7:
    4a99a665ba1e: prose
  tid/8010/2:
    f0766197c6e3: condition
  tid/8010/3:
    aca666d936eb: condition
  tid/8300/4:
    d2f4343fed03: condition
  tid/8300/6:
    ab83dd8f511e: condition
  tid/8300/10:
    2c13ca6e989a: condition
  tid/8301/1:
    dc3746b26500: condition
  tid/8301/2:
    7879f8a687db: condition
  tid/15101/13:
    30f702fc988a: condition
  tid/15101/14:
    30f702fc988a: condition
  tid/15200/1:
    11f45f41ce72: prose
  tid/15307/2:
    81f7543839ec: condition
  tid/15307/3:
    dbfc817d5be8: condition
    d9583ab1df89: prose
    25794ea1e7cb: prose
    8ed7c77d08e3: prose
  tid/15307/4:
    8b8fe121a1dd: condition
  tid/15307/5:
    5e8726c23dc6: condition
  tid/15307/6:
    a3e4bd633159: condition
  tid/15401/2:
    05eedb182295: condition
  PS3.16/6:
    58764516ec45: prose
    19caa09321e3: prose
  PS3.16/6.1:
    d9a5bd2677bf: prose
    b196d07b22e3: prose
    126b12d1dda1: prose
  PS3.16/6.1.1:
    c0ed12b4e14d: prose
  PS3.16/6.1.3:
    221b8c8acca5: prose
  PS3.16/6.1.6:
    8cf493384aaf: prose
  PS3.16/6.1.7:
    d5dee2b5b450: prose
    90a69dae2bac: prose
    93a23f3e09fc: prose
    96ef8ae077ff: prose
    cd3124664962: prose
  PS3.16/6.1.7.1:
    38d1758524d7: prose
    2688ac008558: prose
  PS3.16/6.1.8:
    73a58d596449: prose
    ffdc20291322: prose
    f8000c40a613: prose
  PS3.16/6.1.9:
    ca3ab8caac76: prose
  PS3.16/6.2.3.1:
    722665b7fb99: prose
    5b7c6bdf26c1: prose
    ebbf03906803: prose
    336c409f07ec: prose
  PS3.16/6.2.4:
    207d7a657233: prose
  PS3.16/6.2.5:
    186eeb1e3347: prose
    5a92a2face8c: prose
    4ba4a6b5488c: prose
  PS3.16/7.1:
    51ac90242d6f: prose
  PS3.16/7.2.1:
    711328099d31: prose
    1dd1836215e0: prose
  PS3.16/7.2.2:
    91ea2aca9239: prose
    0095d71b9251: prose
    c0b3c05e99e3: prose
    c399d3aae794: prose
  PS3.16/7.2.3:
    cb810eb6ebdf: prose
    70bb21fbb785: prose
    d2ee11bcd66e: prose
  PS3.16/8:
    01521d358d35: prose
    472b3e473a45: prose
    69fb504318cb: prose
    da97be311e54: prose
  PS3.16/8.1:
    2fd07501b310: prose
  PS3.16/8.2:
    e56f803874da: prose
  tid/1001:
    830c79bef403: prose
  tid/1002:
    5ef81faf815a: prose
  tid/1005/5:
    02e7c3e5466f: prose
  tid/1009/5:
    382e7dbc19cf: prose
  tid/1401/8:
    9f4c2a94b853: prose
  tid/1402/8:
    9f4c2a94b853: prose
  tid/1410/2:
    c9c1593536f9: prose
  tid/1411/2:
    c9c1593536f9: prose
  tid/1411/6:
    76f573ce808c: prose
    6db95b88ba09: prose
    d9d972afb868: prose
    eb089a5d279a: prose
  tid/1502/1:
    86db37ce4c7f: prose
  tid/1502/2:
    86db37ce4c7f: prose
  tid/1502/5:
    c15590bac79b: prose
  tid/2000:
    a729cf8f7888: prose
  tid/2000/2:
    a1e1d6f10855: prose
  tid/2005:
    571d2107f28c: prose
    5ae5f0c94846: prose
    29f532a0baf3: prose
  tid/2005/2:
    a1e1d6f10855: prose
  tid/2005/10:
    e1741cfb2a13: prose
  tid/2006:
    3e9286b23990: prose
  tid/2006/5:
    31e0eb602650: prose
  tid/2006/20:
    d17e266368d7: prose
  tid/2008:
    0ea1754cff05: prose
  tid/2010:
    e3e42a534a7a: prose
    872da89e5e4e: prose
  tid/3001/2:
    1c777ba7dd3a: prose
  tid/3001/5:
    7cb944eb9122: prose
  tid/3100/2:
    e553b16c0226: prose
  tid/3106:
    44876b824da6: prose
  tid/3252/3:
    9fe1cd45276c: prose
  tid/3303/1:
    fb2cfd790906: prose
  tid/3304/1:
    b37533453544: prose
  tid/3309/3:
    5fb9fa5dd6f9: prose
    4c73139a8401: prose
  tid/3312/22:
    7debc5e73ec8: prose
  tid/3700:
    d9567528456f: prose
  tid/3750/10:
    78673edcc527: prose
  tid/3751/6:
    c5e307feda86: prose
  tid/3752/6:
    f5183cd0d5fb: prose
  tid/3753/5:
    a68800d217a1: prose
  tid/3807/8:
    a284d0a7fc89: prose
  tid/3809/3:
    b96afc0c04ef: prose
  tid/3810/7:
    a284d0a7fc89: prose
  tid/3820/2:
    b305f399a216: prose
  tid/3906/5:
    222adc078b7b: prose
  tid/3990/5:
    337c59847f1d: prose
  tid/4000/3:
    9bfde7ba651c: prose
    258725f9c68e: prose
  tid/4000/6:
    9e22c3481a83: prose
  tid/4004:
    15eb126feaa1: prose
  tid/4017/2:
    7afb8890f2dd: prose
  tid/4018/2:
    5d6276f2e321: prose
  tid/4102:
    15eb126feaa1: prose
  tid/4103/5:
    5cc85ffac9ca: prose
  tid/4120/5:
    43c73ce5afab: prose
  tid/4200:
    f5704ccb6210: prose
  tid/4302:
    b44c3fc1a89e: prose
  tid/4303:
    0090b0421e59: prose
  tid/4306:
    463d72e8eaa8: prose
  tid/4306/7:
    43c0b1a4455e: prose
  tid/5005/3:
    7bed5dda7a48: prose
  tid/5009/8:
    758ffe911678: prose
    4f126df6465c: prose
  tid/5010/3:
    44faf989fc17: prose
  tid/5014/2:
    bc95df7c66db: prose
  tid/5016/1b:
    c017de8c5425: prose
  tid/5204/8:
    17f7f61ee9cb: prose
    a24ba1f868e3: prose
  tid/5300:
    66e03b0fb021: prose
    ac110b79d3ae: prose
  tid/5300/13:
    d9d58300ba0a: prose
  tid/5300/15:
    40adced1f080: prose
  tid/5301/6:
    f5183cd0d5fb: prose
  tid/5302:
    41f5665f2e99: prose
    e71a49cb8227: prose
    7adce0154278: prose
  tid/5302/1:
    79f5f606b804: prose
    7a7aade69046: prose
  tid/5302/18:
    f5183cd0d5fb: prose
  tid/5303/4:
    f5183cd0d5fb: prose
  tid/7000/14:
    f595c97d7bbe: prose
  tid/8130/1:
    a95bff621cfd: prose
  tid/8130/11:
    48f96d40cdae: prose
  tid/8131/9:
    7760bd3f939c: prose
  tid/8131/10:
    7760bd3f939c: prose
  tid/9006/3:
    38b266017d24: prose
  tid/10002/7:
    75cb10e12a18: prose
  tid/10003:
    4497ca699e40: prose
    d7b5ebefa926: prose
  tid/10003/3:
    c6dbda6254d5: prose
  tid/10003/6:
    b1bfb06d8d93: prose
  tid/10003B/9:
    adbf8379c774: prose
  tid/10003B/11:
    adbf8379c774: prose
  tid/10011:
    2d7d0337a269: prose
  tid/10012/3:
    bede9fcd5083: prose
  tid/10012/3b:
    fc7e48e97dcc: prose
  tid/10013:
    cbd512bb9f6c: prose
  tid/10013/6f:
    97f78958e13b: prose
  tid/10013/14:
    bbb4f6313a18: prose
  tid/10022/13:
    073726cbc22d: prose
  tid/10024/6:
    073726cbc22d: prose
  tid/10024/11:
    073726cbc22d: prose
  tid/10024/15:
    073726cbc22d: prose
  tid/10024/16:
    062c7e2299c4: prose
  tid/10032/5:
    0c29d32944ab: prose
  tid/10033/2:
    dbfcab7a51a6: prose
  tid/10040/8:
    c906c811ca49: prose
  tid/10041:
    318a1a11b4b0: prose
  tid/10041/2:
    98965c12fcb5: prose
  tid/10041/7:
    75cb10e12a18: prose
  tid/10041/26a:
    c0d13c89bb7f: prose
  tid/10041/26b:
    3561295a2474: prose
  tid/10042/3:
    e307ae953bd5: prose
  tid/10042/4:
    f12ad1822cf0: prose
  tid/10042/5:
    98965c12fcb5: prose
  tid/10042/15:
    9678a5353703: prose
  tid/10042/23:
    c493a9e39d0a: prose
  tid/10043/4:
    6aadcc3bca33: prose
    1b95a7ee1366: prose
    7ea4edd83b86: prose
  tid/10043/7:
    2c7ed1101bf6: prose
  tid/10044/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10044/9:
    b6171bde5605: prose
  tid/10045/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10046/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10046/5:
    8813192334cf: prose
  tid/10047/4:
    2029d3b737a5: prose
  tid/10048/2:
    4e93164fcd40: prose
    bfa7e7a86d67: prose
  tid/10048/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10049/4:
    98965c12fcb5: prose
  tid/10050/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10051/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10051/10:
    ecde83a1cdc5: prose
  tid/10052/5:
    185675ba80aa: prose
  tid/10053/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10054/4:
    98965c12fcb5: prose
    26446b65a850: prose
  tid/10055/2:
    1a69282559f3: prose
  tid/11001/8:
    12fe8f944a4b: prose
  tid/11004/5:
    8a0af6b0cce2: prose
  tid/11004/12:
    2d2b40943382: prose
  tid/11005/4:
    79121d344d1b: prose
  tid/11007:
    88d751ef2bfc: prose
  tid/11008/2:
    e32104e1e214: prose
  tid/8001/2:
    02e7c3e5466f: prose
  tid/8002/3:
    382e7dbc19cf: prose
  tid/8004/3:
    99592c3839c8: prose
  tid/15301/12:
    e0367d11b693: prose
