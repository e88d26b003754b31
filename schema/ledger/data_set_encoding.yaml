# Data sets, native pixel data and UIDs (PS3.5 7 to 9, without 8.2).
version: 1
ledger:
  PS3.5/7.1:
    b88393e7ea96: {checked: [tag-order, duplicate-tag]}
    105ae1517c84:
      checked: reserved-tag
      note: an attribute of group 0004 or 0006 that the IOD lacks is a warning, as any foreign one
    7d531f9a2300: {checked: reserved-tag}
    abc6407a017c: {checked: wrong-encoding}
    2ed3c42b9769: {checked: wrong-encoding}
  PS3.5/7.1.1:
    2a10eba2e096: {checked: wrong-vr}
    d05bfaec242f: {checked: unreadable}
    096fc5f42263: {checked: [unreadable, wrong-length]}
    a801a6e55630: {checked: odd-length}
    ec8eb64a617d: {checked: wrong-vr}
    d78433d785f9: {checked: wrong-vm}
  PS3.5/7.1.2:
    df01d46597d6: {checked: wrong-encoding}
    b24dd4d461d3: {checked: truncated}
    5450d431f1e7: {checked: invalid-vr}
    154c9f75fc72: {checked: wrong-length}
    d93a9f07b29c: {checked: [truncated, unreadable]}
  PS3.5/7.1.3:
    e261e050b088: {checked: wrong-encoding}
    850c6ec41c3b: {checked: truncated}
  PS3.5/7.2:
    15d3b6f84242: {checked: group-length}
    1d4598478037: {not_for_a_file: receiver}
  PS3.5/7.3:
    bc4134c373db: {checked: wrong-encoding}
    03df2140f316: {not_for_a_file: receiver}
    402e3b6ee84c: {not_for_a_file: receiver}
  PS3.5/7.4:
    dd65cfa06c9b: {not_for_a_file: explains}
  PS3.5/7.4.1:
    455e06b12607: {checked: type1-missing}
    a25edcb4d2f9: {checked: wrong-vm}
    88d1d6df1a6d: {checked: type1-empty}
    b7d2d4e2995b: {checked: implied-value}
  PS3.5/7.4.2:
    3c1f049dd357: {checked: type1c-missing}
    b7d86b39e0c9: {checked: not-allowed}
  PS3.5/7.4.3:
    5671420d262a: {checked: type2-missing}
    0514f216a60c:
      checked: wrong-vm
      note: whether the value was known
    0fbd3d4fda16: {checked: type2-missing}
  PS3.5/7.4.4:
    341c8c4dc711: {checked: not-allowed}
  PS3.5/7.4.5:
    ce605ece58ff:
      open: >-
        the tables are of an earlier edition, which allows an empty Type 3 sequence, as a note to
        7.4.6 still does
    140fb2d1f7b7: {not_for_a_file: receiver}
  PS3.5/7.4.6:
    a59d0eeca170: {checked: item-count}
  PS3.5/7.5:
    bb3a51651959: {checked: wrong-vr}
    ff55f8929992: {not_for_a_file: explains}
    9c8ebbeb1448: {not_for_a_file: explains}
    860cbf4dda24: {not_for_a_file: explains}
    22038ec5d977: {not_for_a_file: explains}
    4bf59ac2837b: {not_for_a_file: explains}
    d24f1a267df7: {checked: unreadable}
    d6d75f664340: {checked: wrong-encoding}
  PS3.5/7.5.1:
    988d8b968cf5: {checked: unreadable}
    0cb9292057c3: {checked: wrong-length}
    089f937226cc: {checked: wrong-length}
    d80a1655833c: {checked: wrong-length}
    4a6f2ff5028b: {checked: delimiter}
    49ab1f89e6a0: {checked: delimiter}
    3fa98ab439fb: {checked: delimiter}
    c6db702923ba: {not_for_a_file: receiver}
    291d48869b7a: {checked: reserved-tag}
    75d7dc4272dd: {checked: unreadable}
    566ed92bdfe5: {checked: [tag-order, duplicate-tag]}
    916b8d065a40: {checked: reserved-tag}
  PS3.5/7.5.2:
    6fcb3d5d160d: {checked: wrong-length}
    a312309af9b5: {checked: wrong-length}
    3edd5d9a0a6b: {checked: wrong-length}
    6409f1b7ea6d: {checked: delimiter}
    6812032e758a: {checked: delimiter}
    344cefe967c4: {checked: unreadable}
    '270697e06444': {checked: unreadable}
    88f905c0e83a: {checked: delimiter}
    678649b1b8b7: {checked: delimiter}
    09517916cc73: {not_for_a_file: receiver}
  PS3.5/7.5.3:
    dba01b4dbb24:
      checked: foreign-attribute
      note: a warning, as for any attribute that an item does not define
    b9cfde5eaf18: {checked: character-set}
  PS3.5/7.6:
    ed679afd2698: {checked: reserved-tag}
    83339a0bf358: {not_for_a_file: explains}
  PS3.5/7.7:
    fb9d70317973:
      open: >-
        the VR and VM of a retired attribute are checked, but no older edition is imported for its
        meaning
    4582ab7a9b2f: {not_for_a_file: explains}
  PS3.5/7.8:
    e06b97f57f7c: {not_for_a_file: explains}
    058157f27a95: {not_for_a_file: outside}
    c11f9bec5154: {checked: unknown-attribute}
    315d1870b8ae: {checked: tag-order}
    da89963c0304: {checked: invalid-vr}
    4696bba131b3: {not_for_a_file: explains}
    08778d645d76: {checked: type1-missing}
  PS3.5/7.8.1:
    0d79e48bd45a: {checked: reserved-tag}
    9c5f05616861: {checked: reserved-tag}
    7e343d59ef21: {checked: private-creator}
    5020bd192bab: {checked: [wrong-vr, wrong-vm]}
    121fa36f8d7e: {checked: private-creator}
    a3374630796e: {checked: value-format}
    3f56e4501f32: {checked: private-creator}
    c8ce41d25156: {not_for_a_file: receiver}
    631262a63393: {not_for_a_file: receiver}
    62ba75bf3b39: {checked: reserved-tag}
    8f6ecdd90b03: {checked: private-creator}
  PS3.5/7.8.2:
    8aa04ea4f789: {checked: invalid-vr}
    25d43289d68a: {checked: value-format}
    9c1fa569fdd1: {checked: wrong-vr}
    964c38a4517b: {checked: private-bulk-data}
  PS3.5/8.1:
    87f093885216: {checked: type1c-missing}
    ed6648703b66: {checked: type1-missing}
    e3a9460960b6: {checked: wrong-vr}
    6039d9bf6513: {not_for_a_file: receiver}
    2366bf469161: {checked: wrong-vr}
    b39c1ae05c3f: {checked: wrong-vr}
  PS3.5/8.1.1:
    553caf4848fa: {not_for_a_file: receiver}
    1134a5201156: {checked: type1-missing}
    1199255e0cb9: {checked: type1-missing}
    c70048c2f037: {checked: type1-missing}
    4e436b41782e: {checked: type1-missing}
    99a073f32e34: {checked: pixel-data-length}
    7f736a421061: {checked: pixel-data-length}
    73707402eda2: {checked: bits-stored}
    80a5c57f0a0c: {checked: bits-allocated}
    0110e74be3a5: {checked: value-rule}
    2731eedce952: {checked: odd-length}
    b1d39c0f43f9: {not_for_a_file: receiver}
    19f38d4e26f7: {checked: pixel-data-length}
    07bd04b26259: {checked: pixel-data-length}
    7cca7b73ddd2: {checked: frame-count-positive}
    '748605958947': {checked: enumerated-value}
    557dcbe7dac9: {not_for_a_file: pixels}
  PS3.5/8.1.2:
    cdaf2de250c7: {checked: value-rule}
    6fff8739e267: {checked: value-rule}
    3bfe883f139e: {checked: value-rule}
    07bd04b26259: {checked: overlay-data-length}
    579c3c5d4079: {not_for_a_file: pixels}
  PS3.5/8.3:
    836a7496b105:
      checked: wrong-vr
      note: OW passes for samples of 8 bits, as it is what an implicit VR turns into
    c00ba9ba262b:
      checked: wrong-vr
      note: OW passes for samples of 8 bits, as it is what an implicit VR turns into
  PS3.5/8.4.1:
    d047ad723410: {not_for_a_file: receiver}
    d6aae749a375: {not_for_a_file: receiver}
    57c7b2fb12f1: {not_for_a_file: outside}
    7164876b39fd: {not_for_a_file: outside}
    cd14d03f8320: {checked: value-form}
  PS3.5/9:
    ce03c2635766: {checked: uid-root}
    ccb5dec735a3:
      checked: uid-shared
      note: a warning, within one file; the rules between instances compare the files of one run
    22a209fe9383: {not_for_a_file: outside}
    c169db8e5309:
      checked: uid-shared
      note: a warning, within one file; the rules between instances compare the files of one run
    938441818a1c:
      checked: uid-reserved
      note: only the UIDs of the instance, its series and its study; in a reference, a warning
    fd2519fe5bc9: {not_for_a_file: receiver}
  PS3.5/9.1:
    85b071375ed4: {checked: value-format}
    ef5a0a2e4de7: {checked: value-format}
    0dcbbb7796e4: {checked: value-format}
    b405a8072020: {checked: value-format}
    524659ec2880: {checked: value-format}
    67005e10f295: {checked: value-length}
  PS3.5/9.2:
    3db96e549b43: {not_for_a_file: outside}
    a31b73d2a7a3: {not_for_a_file: outside}
    886aabd8408f: {not_for_a_file: outside}
  PS3.5/9.2.2:
    d522ef400fd9: {not_for_a_file: outside}
