# The file format (PS3.10 7).
version: 1
ledger:
  PS3.10/7.1:
    045e80b760f8:
      checked: missing-header
      note: a warning, as a data set may be kept without being a file
    76700f701864: {checked: file-meta-mismatch}
    df6f30deae7f: {checked: not-dicom}
    0d6cc09e3441: {not_for_a_file: outside}
    7f109c0bc5d1: {not_for_a_file: receiver}
    0e90579f1326: {checked: group-length}
    2e296d1d4aaf: {checked: file-meta}
    a79aaac5ccf4: {not_for_a_file: receiver}
    40154c30d9a8: {checked: file-meta-mismatch}
    8790fd803ee0: {checked: file-meta-mismatch}
    7fa7051845b1: {checked: file-meta}
    d90012cec694: {checked: file-meta}
    cc5786db80f8: {checked: character-set}
    ff6f5eb83389: {checked: file-meta}
    41ad57be47dc: {checked: file-meta}
    97bc9f2a8172: {checked: wrong-encoding}
    eac706049ddf: {checked: odd-length}
    1aea39055636: {checked: invalid-vr}
    2bbb72f546ef: {not_for_a_file: receiver}
    3b754d3757d2: {checked: reserved-tag}
  PS3.10/7.1.1.1:
    bbfe1afe7125:
      checked: file-meta
      note: an address with another scheme, or none, may be that of another protocol
    2cb298f5764d:
      checked: file-meta
      note: an address with another scheme, or none, may be that of another protocol
    10757a566ebd: {checked: file-meta}
  PS3.10/7.2:
    4686c018383f: {checked: [trailing-bytes, file-meta-mismatch]}
    03346ca3fcd4: {checked: wrong-encoding}
    8d7a7d981f02: {not_for_a_file: receiver}
    c8e243059340: {not_for_a_file: receiver}
  PS3.10/7.4:
    dda4addca496:
      open: the envelope of a secure file is not opened, so the file is reported as not DICOM
  PS3.10/7.5:
    c01b75f613f0: {not_for_a_file: outside}
