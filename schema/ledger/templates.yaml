# PS3.16: the form of templates and context groups, and the templates.
version: 1
ledger:
  PS3.16/6:
    58764516ec45: {not_for_a_file: explains}
    19caa09321e3:
      checked: template-order
  PS3.16/6.1:
    d9a5bd2677bf: {not_for_a_file: explains}
    b196d07b22e3: {not_for_a_file: explains}
    126b12d1dda1: {not_for_a_file: explains}
  PS3.16/6.1.1:
    c0ed12b4e14d: {not_for_a_file: explains}
  PS3.16/6.1.3:
    221b8c8acca5: {not_for_a_file: explains}
  PS3.16/6.1.6:
    8cf493384aaf:
      checked: template-count
  PS3.16/6.1.7:
    d5dee2b5b450:
      checked: template-missing
    90a69dae2bac:
      checked: template-rule
    93a23f3e09fc:
      checked: template-missing
    96ef8ae077ff: {not_for_a_file: explains}
    cd3124664962:
      checked: template-not-allowed
  PS3.16/6.1.7.1:
    38d1758524d7:
      checked: template-rule
    2688ac008558:
      checked: template-rule
      note: a reason that CID 44 does not list gives only a warning
  PS3.16/6.1.8:
    73a58d596449:
      checked: [template-missing, template-not-allowed]
    ffdc20291322:
      checked: template-missing
    f8000c40a613:
      checked: template-not-allowed
  PS3.16/6.1.9:
    ca3ab8caac76: {not_for_a_file: explains}
  PS3.16/6.2.3.1:
    722665b7fb99: {not_for_a_file: explains}
    5b7c6bdf26c1:
      checked: template-code
    336c409f07ec:
      checked: tid/5008/2/one-type
    ebbf03906803: {not_for_a_file: explains}
  PS3.16/6.2.4:
    207d7a657233: {not_for_a_file: explains}
  PS3.16/6.2.5:
    186eeb1e3347:
      checked: [template-item, template-doubt]
      note: a row's concept under another code
    5a92a2face8c:
      checked: [template-item, template-doubt]
      note: a row's concept under another code
    4ba4a6b5488c:
      checked: template-extended
  PS3.16/7.1:
    51ac90242d6f: {not_for_a_file: explains}
  PS3.16/7.2.1:
    711328099d31: {not_for_a_file: explains}
    1dd1836215e0:
      checked: template-code
  PS3.16/7.2.2:
    91ea2aca9239:
      checked: basic_code_sequence/CodeMeaning/value-form
    0095d71b9251: {not_for_a_file: explains}
    c0b3c05e99e3: {not_for_a_file: explains}
    c399d3aae794: {not_for_a_file: explains}
  PS3.16/7.2.3:
    cb810eb6ebdf: {not_for_a_file: outside}
    70bb21fbb785: {not_for_a_file: outside}
    d2ee11bcd66e:
      checked: template-code
  PS3.16/8:
    01521d358d35: {not_for_a_file: outside}
    472b3e473a45: {not_for_a_file: outside}
    69fb504318cb:
      checked: basic_code_sequence/CodingSchemeVersion/attribute-demanded
    da97be311e54: {not_for_a_file: explains}
  PS3.16/8.1:
    2fd07501b310: {not_for_a_file: explains}
  PS3.16/8.2:
    e56f803874da:
      checked: basic_code_sequence/CodingSchemeDesignator/value-form
  tid/1001:
    830c79bef403: {not_for_a_file: explains}
  tid/1002:
    5ef81faf815a:
      checked: [tid/1002/2/allowed, tid/1002/3/allowed]
  tid/1005/5:
    02e7c3e5466f:
      checked: [tid/1005/4/issuer, tid/1005/6/issuer]
  tid/1006/2:
    59442ac98622: {not_for_a_file: explains}
  tid/1006/3:
    85242f11c5c4: {not_for_a_file: explains}
  tid/1007/1:
    cbdc79ea20ef: {not_for_a_file: explains}
  tid/1008/2:
    0c4086c3165c: {not_for_a_file: explains}
  tid/1008/3:
    6b6554934534: {not_for_a_file: explains}
  tid/1008/4:
    198d51eedf78: {not_for_a_file: explains}
  tid/1008/5:
    138c5fcadc88:
      checked: tid/1008/6/allowed
  tid/1009/4:
    ece87d1b7965: {not_for_a_file: explains}
  tid/1009/5:
    382e7dbc19cf:
      checked: tid/1009/4/issuer
  tid/1210/1:
    3cef2de71813: {not_for_a_file: outside}
  tid/1211/1:
    7b7ea01b20d5: {not_for_a_file: outside}
  tid/1400/2:
    4c38c0224c70: {not_for_a_file: outside}
    c76436497ac6:
      checked: tid/1400/2/check
    6a41ec3f9697:
      checked: tid/1400/2/check
    735295dc1ecb:
      checked: tid/1400/2/check
    570d4ddc33c1:
      checked: tid/1400/2/check
  tid/1400/5:
    2a9b6ec42795: {not_for_a_file: outside}
    3c3a8f755547: {not_for_a_file: outside}
    539574906f01:
      checked: tid/1400/5/check
  tid/1401/1:
    c76dc99b6800:
      checked: tid/1401/1/positive
  tid/1401/2:
    95ed2458d6c4:
      checked: tid/1401/2/closed-outline
  tid/1401/5:
    c850f4a2de5a:
      checked: [tid/1401/5/segmentation, tid/1401/5/one-frame]
    a7e575f17461:
      checked: [tid/1401/5/one-frame, tid/1401/6/one-frame]
  tid/1401/6:
    c850f4a2de5a:
      checked: [tid/1401/6/segmentation, tid/1401/6/one-frame]
  tid/1401/8:
    9f4c2a94b853: {not_for_a_file: outside}
  tid/1402/1:
    c76dc99b6800:
      checked: tid/1402/1/positive
  tid/1402/2:
    035cdf2c21ef: {not_for_a_file: explains}
    95ed2458d6c4:
      checked: tid/1402/2/closed-outline
  tid/1402/5:
    58369e0d6a28:
      checked: [tid/1402/5/segmentation, tid/1402/5/segment]
    eb089a5d279a:
      checked: [tid/1402/5/segment, tid/1402/6/segment]
  tid/1402/6:
    58369e0d6a28:
      checked: [tid/1402/6/segmentation, tid/1402/6/segment]
  tid/1402/8:
    9f4c2a94b853: {not_for_a_file: outside}
  tid/1406/2:
    08cce3ab59fb: {not_for_a_file: outside}
    bd920832b7ad:
      checked: tid/1406/2/check
    60ffe27250b0:
      checked: tid/1406/2/check
    94ce5a4a5e0e:
      checked: tid/1406/2/check
    6fb51cc616f1:
      checked: [tid/1406/2/check, three_d_spatial_coordinates/GraphicData/geometry.2]
  tid/1410/2:
    c9c1593536f9:
      checked:
        - instances/image_reference/ReferencedSOPSequence/ReferencedSegmentNumber/implied-reference-value
        - instances/image_reference/ReferencedSOPSequence/ReferencedSegmentNumber/reference-value
  tid/1410/7:
    eb899be601e3:
      checked: [tid/1410/7/segmentation, tid/1410/7/one-segment]
    df9bcd26c53f:
      open: needs a join at a row of a template
    567479d2cf04:
      open: needs a join at a row of a template
  tid/1410/8b:
    e0f163915e24:
      checked: tid/1410/8b/structure-set
  tid/1410/8c:
    2a8110c9435d:
      checked: tid/1410/8c/roi-number
      note: whether the structure set has this number
  tid/1411/2:
    c9c1593536f9:
      checked:
        - instances/image_reference/ReferencedSOPSequence/ReferencedSegmentNumber/implied-reference-value
        - instances/image_reference/ReferencedSOPSequence/ReferencedSegmentNumber/reference-value
  tid/1411/5:
    011fe04da647: {not_for_a_file: explains}
    892604b483cb: {not_for_a_file: explains}
  tid/1411/6:
    76f573ce808c:
      checked: tid/1411/7/one-segment
    6db95b88ba09:
      checked: instances/image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/reference-target
    d9d972afb868: {not_for_a_file: outside}
    eb089a5d279a:
      checked: tid/1411/7/one-segment
  tid/1411/7:
    c5b29d935472:
      checked: [tid/1411/7/segmentation, tid/1411/7/one-segment]
  tid/1411/10:
    2866533e7a53:
      checked: [tid/1411/10/check, tid/1411/10/check-2]
      note: whether the contours are parallel
  tid/1411/12b:
    e0f163915e24:
      checked: tid/1411/12b/structure-set
  tid/1411/12c:
    2a8110c9435d:
      checked: tid/1411/12c/roi-number
      note: whether the structure set has this number
  tid/1500/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/1502/1:
    86db37ce4c7f: {not_for_a_file: explains}
  tid/1502/2:
    86db37ce4c7f: {not_for_a_file: explains}
  tid/1502/5:
    c15590bac79b: {not_for_a_file: explains}
  tid/1606/3:
    95e1b7b5d8c7: {not_for_a_file: explains}
  tid/1606/4:
    57d44540f3a7: {not_for_a_file: explains}
  tid/1606/5:
    3f008dc59153: {not_for_a_file: explains}
  tid/2000:
    a729cf8f7888:
      checked: tid/2000/1/root
  tid/2000/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/2000/2:
    a1e1d6f10855: {not_for_a_file: outside}
  tid/2005:
    571d2107f28c:
      checked: tid/2005/1/root
    5ae5f0c94846:
      checked: tid/2005/closed
    29f532a0baf3:
      checked: tid/2005/1/observer
  tid/2005/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/2005/2:
    a1e1d6f10855: {not_for_a_file: outside}
  tid/2005/10:
    e1741cfb2a13:
      checked: tid/2005/10/unnamed
  tid/2006:
    3e9286b23990: {not_for_a_file: outside}
  tid/2006/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/2006/5:
    31e0eb602650:
      open: needs the roles of the observers
  tid/2006/20:
    d17e266368d7:
      checked: tid/2006/20/heading
  tid/2007/6:
    def1022bbc63:
      open: needs a join from a row of a template to the images that the report is about
  tid/2007/7:
    b08ebf3235bb:
      open: needs a join from a row of a template to the images that the report is about
  tid/2008:
    0ea1754cff05: {not_for_a_file: explains}
  tid/2008/6:
    11831a345918: {not_for_a_file: explains}
  tid/2010:
    e3e42a534a7a:
      checked: tid/2010/1/root
    872da89e5e4e:
      checked: [tid/2010/closed, tid/2010/1/observers-closed]
      note: added concept modifiers, and items added below those of an observer
  tid/2010/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/2010/8:
    4964ea01075d:
      checked: [tid/2010/8/unnamed, tid/2010/9/unnamed, tid/2010/10/unnamed]
  tid/2020/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/2100/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3001/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3001/2:
    1c777ba7dd3a:
      checked: tid/3001/2/required
      note: whether each participant is named
  tid/3001/5:
    7cb944eb9122: {not_for_a_file: outside}
  tid/3001/12:
    48f23944f5d6: {not_for_a_file: explains}
  tid/3010/4:
    1ce4ac2dabd5:
      checked: tid/3010/4/digits
  tid/3100/2:
    e553b16c0226: {not_for_a_file: outside}
  tid/3101/3:
    064802d5fef1:
      open: needs a join at a row of a template
  tid/3101/5:
    361e6ae4a771:
      open: needs a join at a row of a template
  tid/3102/2:
    c153dd7b6134:
      open: needs a join at a row of a template
  tid/3103/2:
    851a3938dfa8:
      open: needs a join at a row of a template
  tid/3104/1:
    59a4a8a39ce8: {not_for_a_file: explains}
  tid/3104/4:
    ec790226104f: {not_for_a_file: explains}
  tid/3105/1:
    1ce4ac2dabd5:
      checked: tid/3105/1/digits
  tid/3106:
    44876b824da6: {not_for_a_file: outside}
  tid/3107/2:
    59a4a8a39ce8: {not_for_a_file: explains}
  tid/3108/4:
    1ce4ac2dabd5:
      checked: tid/3108/4/digits
    b74bb0ada04f:
      checked: tid/3108/4/digits
      note: whether the number is the right one
  tid/3202/13:
    5be3cd012bad: {not_for_a_file: explains}
  tid/3202/18:
    5be3cd012bad: {not_for_a_file: explains}
  tid/3202/19:
    5be3cd012bad: {not_for_a_file: explains}
  tid/3202/20:
    5be3cd012bad: {not_for_a_file: explains}
  tid/3208/3:
    5be3cd012bad: {not_for_a_file: explains}
  tid/3209/5:
    9fb1ba5a422c:
      checked: tid/3209/5/threshold
  tid/3214/8:
    48720e41997c:
      checked: tid/3214/8/source
  tid/3214/10:
    48720e41997c:
      checked: tid/3214/10/source
  tid/3250/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3252/2:
    1ce4ac2dabd5:
      checked: tid/3252/2/digits
  tid/3252/3:
    9fe1cd45276c: {not_for_a_file: explains}
  tid/3300/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3301/12:
    47025433dc73:
      checked: tid/3301/12/image-type
  tid/3303/1:
    fb2cfd790906:
      checked: tid/3303/1/dated
  tid/3304/1:
    b37533453544:
      checked: tid/3304/1/dated
  tid/3309/3:
    5fb9fa5dd6f9:
      checked: [tid/3309/4/required, tid/3309/6/required, tid/3309/8/required, tid/3309/10/required]
    4c73139a8401:
      checked: tid/3309/1/by-value
  tid/3312/22:
    7debc5e73ec8:
      checked: tid/3312/19/range
  tid/3313/1:
    81dcc2d372ea: {not_for_a_file: explains}
  tid/3500/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3602/16:
    88206b54978d: {not_for_a_file: explains}
  tid/3700:
    d9567528456f: {not_for_a_file: explains}
  tid/3700/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3700/14:
    6e58b99814d9:
      checked: tid/3700/14/one-per-lead
  tid/3708/6:
    152f47118dc3: {not_for_a_file: explains}
  tid/3715/1:
    c430426eff37:
      checked: tid/3715/1/digits
    ef06db69130c:
      checked: tid/3715/1/digits
      note: whether the number is the right one
  tid/3750/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3750/10:
    78673edcc527: {not_for_a_file: explains}
  tid/3751/6:
    c5e307feda86: {not_for_a_file: explains}
  tid/3752/6:
    f5183cd0d5fb: {not_for_a_file: explains}
  tid/3753/5:
    a68800d217a1: {not_for_a_file: explains}
  tid/3800/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3806/3:
    c430426eff37:
      checked: tid/3806/3/digits
    2f22285b3f73:
      checked: tid/3806/3/digits
      note: whether the number is the right one
  tid/3807/8:
    a284d0a7fc89: {not_for_a_file: outside}
  tid/3809/3:
    b96afc0c04ef: {not_for_a_file: outside}
  tid/3810/7:
    a284d0a7fc89: {not_for_a_file: outside}
  tid/3820/2:
    b305f399a216: {not_for_a_file: outside}
  tid/3830/6:
    2c196ee74a84: {not_for_a_file: explains}
  tid/3900/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/3906/5:
    222adc078b7b: {not_for_a_file: outside}
  tid/3909/7:
    8d1c403c0757:
      open: needs a join at a row of a template
  tid/3909/9:
    8d1c403c0757:
      open: needs a join at a row of a template
  tid/3990/5:
    337c59847f1d:
      checked: tid/3990/1/increasing
  tid/4000/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/4000/3:
    9bfde7ba651c:
      checked: tid/4000/3/evidence
      note: only X-ray, CT and secondary capture images are known as images
    258725f9c68e: {not_for_a_file: outside}
  tid/4000/6:
    9e22c3481a83:
      checked: tid/4000/1/performed
      note: >-
        reports that refer to whole series; only X-ray, CT and secondary capture images are known as
        images
  tid/4002/9:
    5a6180a6c3b9:
      checked: tid/4002/9/later
  tid/4004:
    15eb126feaa1:
      checked: [tid/4004/5/required, tid/4004/6/required]
  tid/4005/1:
    60d9df519898:
      checked: tid/4005/1/contralateral
  tid/4005/7:
    0d2957fc557e:
      checked: tid/4005/7/by-reference
  tid/4005/8:
    9aeef0db5255:
      checked: tid/4005/8/by-reference
  tid/4005/9:
    a191a9b44ed4:
      checked: tid/4005/9/by-reference
    5cc85ffac9ca: {not_for_a_file: outside}
  tid/4005/11:
    6537eaf22d13: {not_for_a_file: outside}
  tid/4005/12:
    2dca959c8782:
      checked: tid/4005/11/operands
  tid/4005/15:
    e09e24b76bae:
      checked: tid/4005/13/operands
      note: whether the values are of one context group
  tid/4006/3:
    c6617ab57869:
      checked: [tid/4006/3/whole, tid/4006/3/maximum]
  tid/4006/10:
    6eac65c5d531:
      checked: tid/4006/10/geometry
  tid/4006/18:
    948d09e8b473:
      checked: tid/4006/18/library
  tid/4006/20:
    791192921d56:
      checked: [tid/4006/20/library, tid/4006/19/one-image]
  tid/4006/25:
    2f65edd2cf11:
      checked: tid/4006/25/calcification
    78abeef59ffa:
      checked: tid/4006/25/calcification
  tid/4008/2:
    948d09e8b473:
      checked: tid/4008/2/library
  tid/4008/4:
    efefd23a0f0e:
      checked: tid/4008/4/one-image
  tid/4009/2:
    0d2957fc557e:
      checked: tid/4009/2/by-reference
  tid/4009/3:
    9aeef0db5255:
      checked: tid/4009/3/by-reference
  tid/4009/4:
    a191a9b44ed4:
      checked: tid/4009/4/by-reference
  tid/4010/4:
    0d2957fc557e:
      checked: tid/4010/4/by-reference
  tid/4010/5:
    9aeef0db5255:
      checked: tid/4010/5/by-reference
  tid/4010/6:
    a191a9b44ed4:
      checked: tid/4010/6/by-reference
  tid/4011/4:
    0d2957fc557e:
      checked: tid/4011/4/by-reference
  tid/4011/5:
    9aeef0db5255:
      checked: tid/4011/5/by-reference
  tid/4011/6:
    a191a9b44ed4:
      checked: tid/4011/6/by-reference
  tid/4012/2:
    0d2957fc557e:
      checked: tid/4012/2/by-reference
  tid/4012/3:
    9aeef0db5255:
      checked: tid/4012/3/by-reference
  tid/4012/4:
    a191a9b44ed4:
      checked: tid/4012/4/by-reference
  tid/4013/2:
    0d2957fc557e:
      checked: tid/4013/2/by-reference
  tid/4013/3:
    9aeef0db5255:
      checked: tid/4013/3/by-reference
  tid/4013/4:
    a191a9b44ed4:
      checked: tid/4013/4/by-reference
  tid/4014/3:
    e94f7fbadf0e:
      checked: tid/4014/2/standard
      note: only a warning, as the row's type makes it optional
  tid/4014/4:
    541178cbb578:
      checked: tid/4014/4/check
  tid/4017/2:
    7afb8890f2dd: {not_for_a_file: outside}
  tid/4017/4:
    7f8967419ada:
      checked: tid/4017/4/library
  tid/4017/5:
    f7ec7f1950a2:
      checked: tid/4017/7/by-reference
  tid/4017/8:
    948d09e8b473:
      checked: tid/4017/8/library
  tid/4018/2:
    5d6276f2e321: {not_for_a_file: outside}
  tid/4018/4:
    7f8967419ada:
      checked: tid/4018/4/library
  tid/4018/5:
    f7ec7f1950a2:
      checked: tid/4018/7/by-reference
  tid/4018/8:
    948d09e8b473:
      checked: tid/4018/8/library
  tid/4021/2:
    948d09e8b473:
      checked: tid/4021/2/library
  tid/4021/4:
    e27316cb31fc:
      checked: tid/4021/4/one-image
  tid/4021/6:
    e27316cb31fc:
      checked: tid/4021/6/one-image
  tid/4023/1:
    13783499d572:
      checked: [tid/4006/3/maximum, tid/4104/7/maximum, tid/4127/4/maximum]
    4f698e05ba52: {not_for_a_file: explains}
  tid/4023/2:
    73e14ca1538e:
      checked: tid/4023/2/range
  tid/4023/6:
    cdf001b0d193:
      checked: tid/4023/6/complete
    3b5c925a1f5a:
      checked: [tid/4023/6/whole, tid/4023/6/range, tid/4023/6/distinct]
  tid/4100/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/4100/7:
    f65337cb5596:
      checked: tid/4100/1/performed
      note: >-
        reports that refer to whole series; only X-ray, CT and secondary capture images are known as
        images
  tid/4102:
    15eb126feaa1:
      checked: [tid/4102/13/required, tid/4102/14/required]
  tid/4103/5:
    5cc85ffac9ca: {not_for_a_file: outside}
  tid/4103/9:
    6537eaf22d13: {not_for_a_file: outside}
  tid/4103/10:
    799750b666c2:
      checked: tid/4103/9/operands
  tid/4103/13:
    1519da73893f:
      checked: tid/4103/11/operands
      note: whether the values are of one context group
  tid/4104/7:
    0c7ec5b034a0:
      checked: [tid/4104/7/whole, tid/4104/7/maximum]
  tid/4104/20:
    948d09e8b473:
      checked: tid/4104/20/library
  tid/4104/22:
    0b2e87b0eb38:
      checked: tid/4104/21/one-image
  tid/4104/23:
    e25f2637dfc1:
      checked: [tid/4104/23/library, tid/4104/21/one-image]
  tid/4106/5:
    c440a046edc1: {not_for_a_file: explains}
  tid/4107/3:
    948d09e8b473:
      checked: tid/4107/3/library
  tid/4107/5:
    e27316cb31fc:
      checked: tid/4107/5/one-image
  tid/4107/6:
    935f0966e431:
      checked: tid/4107/6/one-image
  tid/4108/1:
    b3ac95cfc12b:
      checked: tid/4108/1/plain
      note: a trailing space, which cannot be told from padding
  tid/4120/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/4120/5:
    43c73ce5afab:
      checked: tid/4120/1/performed
      note: >-
        reports that refer to whole series; only X-ray, CT and secondary capture images are known as
        images
  tid/4122/4:
    81b9b7b1645f:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/5:
    fb6648444b95:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/6:
    4c2110cb1804:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/7:
    2b3dd4b09bcb:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/8:
    073d375d42cb:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/9:
    b135329d3451:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/10:
    2694badb2060:
      open: needs a join from a row of a template to the images that the report is about
  tid/4122/11:
    31a81a78e637:
      open: needs a join from a row of a template to the images that the report is about
  tid/4125/4:
    817ea462ce0a:
      checked: tid/4125/4/whole
      note: whether it exceeds the maximum
  tid/4126/6:
    6537eaf22d13: {not_for_a_file: outside}
  tid/4126/7:
    a65c0c6d181e:
      checked: tid/4126/6/operands
  tid/4126/10:
    1519da73893f:
      checked: tid/4126/8/operands
      note: whether the values are of one context group
  tid/4127/4:
    0c7ec5b034a0:
      checked: [tid/4127/4/whole, tid/4127/4/maximum]
  tid/4127/14:
    4e027f36d52c:
      checked: tid/4127/13/one-image
  tid/4129/10:
    1947640e510f:
      checked: [tid/4129/10/segmentation, tid/4129/10/segment]
  tid/4200:
    f5704ccb6210:
      checked: tid/4200/1/root
  tid/4200/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/4201/6:
    3ed2e9027778: {not_for_a_file: explains}
  tid/4300/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/4302:
    b44c3fc1a89e:
      checked: [tid/4302/2/required, tid/4302/3/required]
  tid/4303:
    0090b0421e59:
      checked: [tid/4303/7/required, tid/4303/8/required, tid/4303/9/required]
      note: whether the measurements are of size
  tid/4306:
    463d72e8eaa8:
      checked: tid/4302/3/index-lesion
  tid/4306/7:
    43c0b1a4455e: {not_for_a_file: explains}
  tid/5000/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/5005/3:
    7bed5dda7a48:
      open: needs the type of each group, which only its measurements show
  tid/5009/3:
    9dd653894d3c:
      checked:
        - tid/5009/3/range
        - tid/5009/4/range
        - tid/5009/5/range
        - tid/5009/6/range
        - tid/5009/7/range
  tid/5009/8:
    4f126df6465c:
      checked: tid/5009/8/range
    758ffe911678:
      checked: tid/5009/8/sum
      note: a profile that lacks a score
  tid/5010/2a:
    d12d666f82af:
      checked: tid/5010/2a/required
      note: several fetuses of which only one has this section
  tid/5010/3:
    44faf989fc17:
      open: needs the diameters in the units of the index
  tid/5014/2:
    bc95df7c66db:
      checked: tid/5013/5/identifiers
  tid/5016/1b:
    c017de8c5425:
      checked: [tid/5013/6/identifiers, tid/5015/2b/identifiers]
      note: groups that give a type of finding, and fibroids that give a site or a side
  tid/5200/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/5204/8:
    17f7f61ee9cb: {not_for_a_file: outside}
    a24ba1f868e3: {not_for_a_file: outside}
  tid/5220/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/5220/9:
    7187d7d0cc6f:
      checked: tid/5220/9/one-per-fetus
  tid/5220/11:
    7187d7d0cc6f:
      checked: tid/5220/11/one-per-fetus
  tid/5220/15:
    7187d7d0cc6f:
      checked: tid/5220/15/one-per-fetus
  tid/5300:
    66e03b0fb021:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.15
      note: in an IOD other than the template's own
    ac110b79d3ae:
      checked: tid/5301/closed
      note: concept modifiers, which any item may have
  tid/5300/13:
    d9d58300ba0a: {not_for_a_file: explains}
  tid/5300/15:
    40adced1f080: {not_for_a_file: explains}
  tid/5301/2:
    012062523af3: {not_for_a_file: explains}
    e350f1d7f79f:
      checked: [tid/5300/11/one-preferred, tid/5300/20/one-preferred]
      note: values in different containers
  tid/5301/6:
    f5183cd0d5fb: {not_for_a_file: explains}
  tid/5302:
    41f5665f2e99: {not_for_a_file: explains}
    e71a49cb8227: {not_for_a_file: outside}
    7adce0154278: {not_for_a_file: explains}
  tid/5302/1:
    79f5f606b804:
      checked: document_content/ConceptNameCodeSequence/required
    7a7aade69046: {not_for_a_file: outside}
  tid/5302/3:
    012062523af3: {not_for_a_file: explains}
    19dbbdbb7bc3:
      checked: [tid/5300/13/one-preferred, tid/5300/22/one-preferred]
      note: values in different containers
  tid/5302/17:
    adda73541f10:
      checked: tid/5302/17/divisor
    7a110e523bfc: {not_for_a_file: outside}
  tid/5302/18:
    f5183cd0d5fb: {not_for_a_file: explains}
  tid/5303/4:
    f5183cd0d5fb: {not_for_a_file: explains}
  tid/7000/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/7000/4:
    b68f265d4ed5:
      checked: tid/7000/4/plans
  tid/7000/5:
    b68f265d4ed5:
      checked: tid/7000/5/plans
    3e0f35781159: {not_for_a_file: explains}
  tid/7000/7:
    a82a86e86649:
      checked: tid/7000/7/sop-class
  tid/7000/11:
    529a1f9dda45:
      checked: tid/7000/11/sop-class
    0b88709a609d: {not_for_a_file: explains}
  tid/7000/13:
    529a1f9dda45:
      checked: tid/7000/13/sop-class
    0b88709a609d: {not_for_a_file: explains}
  tid/7000/14:
    f595c97d7bbe: {not_for_a_file: outside}
  tid/7000/17:
    7d6f7bf71147:
      checked: tid/7000/17/component
  tid/7000/18:
    c18b7852e674:
      checked: tid/7000/1/one-connection
  tid/7000/33:
    1d7aa47e6614:
      checked: tid/7000/33/sop-class
      note: only X-ray, CT and secondary capture images are known as images
  tid/7000/38:
    d16b5d862a1b:
      checked: tid/7000/38/sop-class
  tid/7000/40:
    8a2dd644504f:
      checked: tid/7000/40/sop-class
  tid/7000/42:
    b32209cc3562:
      checked: tid/7000/42/sop-class
      note: only X-ray, CT and secondary capture images are known as images
  tid/8001/2:
    02e7c3e5466f:
      checked: tid/8001/2/issuer
  tid/8002/3:
    382e7dbc19cf:
      checked: tid/8002/3/issuer
  tid/8004/3:
    99592c3839c8:
      checked: [tid/8004/3/pixels, tid/8004/4/pixels, tid/8004/5/pixels]
      note: where the offset is measured from
  tid/8004/7:
    4a99a665ba1e:
      checked: tid/8004/7/sop-class
  tid/8101/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/8130/1:
    a95bff621cfd:
      checked: tid/8130/3/required
  tid/8130/11:
    48f96d40cdae:
      checked: tid/8130/12/required
  tid/8131/9:
    7760bd3f939c:
      checked: tid/8131/9/ucum
  tid/8131/10:
    7760bd3f939c:
      open: an item with other units is read as row 13, which allows them
  tid/8182/12:
    736f52e388a2:
      checked: tid/8182/12/per-time
      note: whether the divisor is a time
  tid/9002/12:
    736f52e388a2:
      checked: tid/9002/12/per-time
      note: whether the divisor is a time
  tid/9006/3:
    38b266017d24:
      checked: tid/9006/3/dated
  tid/10001/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/10002/7:
    75cb10e12a18:
      checked: tid/10002/7/range
  tid/10003:
    4497ca699e40: {not_for_a_file: outside}
    d7b5ebefa926: {not_for_a_file: outside}
  tid/10003/3:
    c6dbda6254d5:
      checked: tid/10003/3/required
  tid/10003/6:
    b1bfb06d8d93: {not_for_a_file: outside}
  tid/10003A/5:
    9678a5353703: {not_for_a_file: outside}
  tid/10003B/7:
    459a23588370: {not_for_a_file: outside}
  tid/10003B/9:
    adbf8379c774:
      checked: tid/10003B/9/per-pulse
  tid/10003B/11:
    adbf8379c774:
      checked: tid/10003B/11/per-pulse
  tid/10003B/12:
    adbf8379c774:
      checked: tid/10003B/12/per-pulse
  tid/10003B/15:
    adbf8379c774:
      checked: tid/10003B/15/per-pulse
    db07cbf0637d: {not_for_a_file: explains}
  tid/10003C/2:
    3e4a25e1d911: {not_for_a_file: outside}
  tid/10003C/3:
    3e4a25e1d911: {not_for_a_file: outside}
  tid/10004/3:
    1a92bb787bdb:
      open: needs a sum over the events of one kind
  tid/10004/6:
    3d04e79f355b:
      open: needs a sum over the events of one kind
  tid/10006/2:
    e6da18e6ee03: {not_for_a_file: explains}
  tid/10007/3:
    4a7d3707b647: {not_for_a_file: outside}
  tid/10011:
    2d7d0337a269: {not_for_a_file: outside}
  tid/10011/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/10012/3:
    bede9fcd5083:
      checked: tid/10012/3/sum
      note: within 1% and 1 mGy.cm for each event, and only if each event has its value
  tid/10012/3a:
    2187d307ddcd:
      open: needs a sum over the events of one kind
  tid/10012/3b:
    fc7e48e97dcc:
      checked: tid/10012/3b/phantom
      note: whether the sub-total is of just those events
  tid/10012/5:
    a6606b4d8e6f:
      checked: tid/10012/5/coded
      note: a text that says more than the publication's name
  tid/10013:
    cbd512bb9f6c: {not_for_a_file: outside}
  tid/10013/6f:
    97f78958e13b: {not_for_a_file: outside}
  tid/10013/14:
    bbb4f6313a18:
      checked: tid/10013/14/per-source
  tid/10013/34:
    73cf583fde88:
      checked: tid/10013/34/method
      note: methods that CID 10023 does not list
  tid/10013/34e:
    2df2ffe88eb3:
      checked: tid/10013/34e/required
  tid/10014/8:
    2a8db773c768:
      open: needs a join to the images that have this Irradiation Event UID
  tid/10021/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/10022/13:
    073726cbc22d:
      checked: [tid/10022/13/dated, tid/10022/16/dated]
  tid/10024/6:
    073726cbc22d:
      checked: tid/10024/6/dated
  tid/10024/11:
    073726cbc22d:
      checked: tid/10024/11/dated
  tid/10024/15:
    073726cbc22d:
      checked: tid/10024/15/dated
  tid/10024/16:
    062c7e2299c4:
      checked: tid/10024/16/dated
  tid/10030/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/10032/5:
    0c29d32944ab:
      checked: tid/10032/5/organ
  tid/10033/2:
    dbfcab7a51a6:
      checked: tid/10033/2/required
      note: whether the reference is to a dose report
  tid/10033/4:
    2b6bf8273bfc: {not_for_a_file: outside}
  tid/10033/25:
    98dddd363f1a: {not_for_a_file: explains}
  tid/10040/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/10040/8:
    c906c811ca49:
      checked: tid/10040/8/once
      note: an event that is left out
  tid/10041:
    318a1a11b4b0: {not_for_a_file: explains}
  tid/10041/2:
    98965c12fcb5: {not_for_a_file: outside}
  tid/10041/7:
    75cb10e12a18:
      checked: tid/10041/7/range
  tid/10041/26:
    960b5f29429b: {not_for_a_file: outside}
  tid/10041/26a:
    c0d13c89bb7f:
      open: needs a sum over the events of one kind
  tid/10041/26b:
    3561295a2474:
      checked: tid/10041/26b/phantom
      note: whether the sub-total is of just those events
  tid/10042/3:
    e307ae953bd5: {not_for_a_file: outside}
  tid/10042/4:
    f12ad1822cf0: {not_for_a_file: outside}
  tid/10042/5:
    98965c12fcb5: {not_for_a_file: outside}
  tid/10042/15:
    9678a5353703: {not_for_a_file: outside}
  tid/10042/23:
    c493a9e39d0a: {not_for_a_file: outside}
  tid/10042/25:
    54c0a0d5af28: {not_for_a_file: explains}
  tid/10042/37:
    73cf583fde88:
      checked: tid/10042/37/method
      note: methods that CID 10023 does not list
  tid/10042/38:
    2df2ffe88eb3:
      checked: tid/10042/38/required
  tid/10042/40:
    9d48b66a48dc: {not_for_a_file: explains}
  tid/10042/41:
    2df2ffe88eb3:
      checked: tid/10042/41/required
  tid/10042/44:
    c060188b25c5:
      open: needs a join to the images that have this Irradiation Event UID
  tid/10043/4:
    6aadcc3bca33: {not_for_a_file: outside}
    1b95a7ee1366: {not_for_a_file: outside}
    7ea4edd83b86: {not_for_a_file: outside}
  tid/10043/7:
    2c7ed1101bf6:
      checked:
        - tid/10043/7/required
        - tid/10043/8/required
        - tid/10043/11/required
        - tid/10043/12/required
        - tid/10043/13/required
        - tid/10043/14/required
      note: whether each source has its own
  tid/10043/10:
    c55817a2e5db: {not_for_a_file: outside}
  tid/10044/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10044/6:
    8835e94e71e4:
      checked: [tid/10044/6/start, tid/10044/8/start]
      note: a table that is encoded by rows
    b44275218f2a:
      checked: [tid/10044/6/end, tid/10044/8/end]
      note: a table that is encoded by rows
  tid/10044/9:
    b6171bde5605: {not_for_a_file: outside}
  tid/10045/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10045/7:
    8835e94e71e4:
      checked:
        - tid/10045/7/start
        - tid/10045/11/start
        - tid/10045/15/start
        - tid/10045/19/start
        - tid/10045/23/start
      note: a table that is encoded by rows
    b44275218f2a:
      checked:
        - tid/10045/7/end
        - tid/10045/11/end
        - tid/10045/15/end
        - tid/10045/19/end
        - tid/10045/23/end
      note: a table that is encoded by rows
  tid/10046/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10046/5:
    8813192334cf:
      checked: tid/10046/5/once
      note: one filter under two identifiers
  tid/10047/4:
    2029d3b737a5: {not_for_a_file: outside}
  tid/10048/2:
    4e93164fcd40:
      checked: tid/10043/11/apart
      note: reports of several sources, which may run at once
    bfa7e7a86d67:
      open: needs the times at which the values of other templates change
  tid/10048/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10048/5:
    e04a2983b4df:
      open: needs the times at which the values of other templates change
  tid/10048/6:
    845c5ae0c7a7:
      checked: tid/10048/6/start
      note: a table that is encoded by rows
    ae05bd27ab39:
      checked: tid/10048/6/end
      note: a table that is encoded by rows
    976207dda796: {not_for_a_file: explains}
    d86ae3eeb9a5:
      open: needs the times at which the values of other templates change
  tid/10049/4:
    98965c12fcb5: {not_for_a_file: outside}
  tid/10049/5:
    ff743ef960b5:
      checked: [tid/10049/5/check, three_d_spatial_coordinates/GraphicData/geometry.2]
  tid/10050/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10050/5:
    855f025c8f84:
      checked: tid/10050/5/right-handed
  tid/10050/6:
    76e99df76ffc: {not_for_a_file: receiver}
  tid/10050/7:
    177b6a28c0ca: {not_for_a_file: explains}
  tid/10050/8:
    838b00725bce: {not_for_a_file: outside}
    88b1747f9a58:
      checked: [tid/10050/8/end, tid/10050/8/start]
      note: a table that is encoded by rows
  tid/10051/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10051/7:
    25be7cfb0fc7:
      checked: tid/10051/7/required
  tid/10051/10:
    ecde83a1cdc5:
      checked: tid/10051/10/identified
  tid/10051/14:
    97b49db3bbe1:
      checked: tid/10051/14/right-handed
    948448b845c2:
      checked: tid/10051/14/right-handed
  tid/10052/5:
    185675ba80aa:
      checked: tid/10052/5/identified
  tid/10052/9:
    d979d3a8a7eb:
      checked: tid/10052/9/right-handed
    2a2053be464a:
      checked: tid/10052/9/right-handed
  tid/10053/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10053/6:
    8835e94e71e4:
      checked:
        - tid/10053/6/start
        - tid/10053/8/start
        - tid/10053/10/start
        - tid/10053/12/start
        - tid/10053/14/start
        - tid/10053/16/start
      note: a table that is encoded by rows
    b44275218f2a:
      checked:
        - tid/10053/6/end
        - tid/10053/8/end
        - tid/10053/10/end
        - tid/10053/12/end
        - tid/10053/14/end
        - tid/10053/16/end
      note: a table that is encoded by rows
  tid/10054/4:
    98965c12fcb5: {not_for_a_file: outside}
    26446b65a850: {not_for_a_file: outside}
  tid/10054/13:
    a951b8e89be0:
      checked: tid/10054/13/column
    8835e94e71e4:
      checked: tid/10054/13/start
      note: a table that is encoded by rows
    b44275218f2a:
      checked: tid/10054/13/end
      note: a table that is encoded by rows
  tid/10055/2:
    1a69282559f3: {not_for_a_file: outside}
  tid/10055/4:
    460e1f943898: {not_for_a_file: explains}
    fec93837dd7e: {not_for_a_file: outside}
  tid/10055/5:
    030b8baf0acc: {not_for_a_file: explains}
  tid/11001/8:
    12fe8f944a4b: {not_for_a_file: explains}
  tid/11003/2:
    8d0e5253a992:
      checked: tid/11003/2/agent
  tid/11004/5:
    8a0af6b0cce2:
      checked: tid/11004/5/ucum
  tid/11004/12:
    2d2b40943382:
      checked: tid/11004/12/ucum
  tid/11005/4:
    79121d344d1b: {not_for_a_file: explains}
  tid/11005/8:
    43515a57b201: {not_for_a_file: explains}
  tid/11007:
    88d751ef2bfc: {not_for_a_file: explains}
  tid/11007/20:
    f09109299001:
      checked: tid/11006/4/numbered
  tid/11008/2:
    e32104e1e214:
      checked: tid/11008/2/digits
      note: whether the phases count up from 1
  tid/11008/5:
    7e798eb54100:
      checked: [tid/11007/13/activities, tid/11008/5/heads]
  tid/11022/7:
    b599d1451ab8:
      checked: tid/11022/7/agent
  tid/11023/2:
    b599d1451ab8:
      checked: tid/11023/2/agent
  tid/12000/1:
    3afd4214f886: {not_for_a_file: explains}
  tid/15200/1:
    11f45f41ce72: {not_for_a_file: explains}
  tid/15301/12:
    e0367d11b693:
      checked: tid/15301/13/range
  tid/15307/3:
    25794ea1e7cb:
      checked: tid/15307/2/increasing
    8ed7c77d08e3:
      checked: tid/15307/2/increasing
    d9583ab1df89:
      checked: tid/15307/2/increments
