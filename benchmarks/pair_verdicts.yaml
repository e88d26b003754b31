# Model-labelled: each formula was read beside its sentence, and found to say the same. A condition
# is named by its side and its fingerprint, which `iodc explain` shows, or in a patch by its row.
passes the invalid data set:
  - why: >-
      The text requires these at the first control point, and where they change.
    conditions: [
      05ab7224d0bf missing, 0c7b9b8c6fc3 missing, 1184e7b43d95 missing, 12a39d0fd57d missing,
      238b03ee81cb missing, 35b2c390bdd8 missing, 38a0e6543773 missing, 3eb48e849700 missing,
      405f8028c958 missing, 405f8028c958 not allowed, 466ecf7f85a1 missing, 4865f0f1df01 missing,
      53602417cddd missing, 5915efc7d56b missing, 5b0dba006e13 missing, 629d9cbd71fc missing,
      639159c3c9fa missing, 66b6c581d286 missing, 67d5af7fc4b2 missing, 6c6fa5eb1f03 missing,
      6c6fa5eb1f03 not allowed, 6e5da3701a0e missing, 71f043bda47c missing, 7741e5885c80 missing,
      78453e864f4a missing, 786508c22c07 missing, 7a427ce561cf missing, 865a98a82dfc missing,
      8a4c45448243 missing, 93126e808174 missing, 966f2947de73 missing, 97676fc023a2 missing,
      a09dd0537588 missing, a620ff946b7e missing, a9b16e503864 missing, b1692607ea56 missing,
      b1692607ea56 not allowed, bc0ab5fc8359 missing, bcb8f2d0b306 missing, c7e642a947fe missing,
      c800d4d1bbb8 missing, c800d4d1bbb8 not allowed, c811666e70bc missing, c9ddd991d955 missing,
      cbf69d6c9b91 missing, d39f34fed68a missing, d7d2c54067c5 missing, db3740c2677d missing,
      dc06daec27ce missing, dc06daec27ce not allowed, dc405a9c159f missing, ddf8f8116854 missing,
      e22e2b84cc3d missing, e2a7604cdd9c missing, e7d602bbdd79 missing, eb3507cc3782 missing,
      ebfc1b0107a4 missing, ed711491e296 missing, f766a4d00c37 missing]
  - why: >-
      The text ties these to what Frame Increment Pointer names.
    conditions: [
      07bb731924cd missing, 1f072559e47e missing, 332f3964a916 missing, 360aa35affcb missing,
      48fb1a1f7cef missing, 6f82439980b1 missing, 7c26b4908ccb missing, 83a962a0220c missing,
      8fa7aba2c764 missing, 9321ef8d92d0 missing, 93992ea2df9f missing, a11d9d4a380d missing,
      a201a8dad8cf missing, a7920efd42d9 missing, b49eb991ca98 missing, c46896e07d4d missing,
      c8f8a82213ef missing, ca310abdcdc7 missing, cb16efc5dea6 missing, df7ed4c125e2 missing]
  - why: >-
      The IOD's table gives this usage. A module that is present without its condition is only a
      warning.
    conditions: [
      02c00de737e9 not allowed, 1122d8785f26 missing, 12fac7fa6ded not allowed,
      173de98c5b97 not allowed, 1ac4cefdf044 not allowed, 1f11efdcc584 not allowed,
      2cf62e2c65b6 not allowed, 2d031fc02890 missing, 2ebfcfcecfd4 missing, 2f02e5931cbb missing,
      39987902f93a missing, 39987902f93a not allowed, 3bba3141910c missing,
      44d8a4e786ac not allowed, 4a80d1231e2e missing, 55dd424d78fb not allowed,
      588c6df3a46f not allowed, 58bb577592f6 missing, 5bcd624f7a45 missing, 5e2a02c2ff01 missing,
      646d8f27913e not allowed, 6544850d462c missing, 6bcf875577f9 missing,
      7581c7e5b2bf not allowed, 7b059b09efba missing, 8489193258f9 not allowed,
      97ad009c3bef not allowed, b53dd359a6e6 not allowed, b5d23a4aae5c missing,
      caf6ede7d33e not allowed, cbf1b67dace5 not allowed, d83af31afe0c not allowed,
      e09bb9fe5315 missing, e421a5a1867b missing, e421a5a1867b not allowed, e9571ebd2265 missing,
      f00ca0d1629e not allowed, f02c332ff5ac missing, f02c332ff5ac not allowed,
      f1a079b8be5f missing, f8bba8981a69 not allowed, fbed5c95cdc7 missing,
      fbed5c95cdc7 not allowed, frame_of_reference missing, palette_color_lookup_table missing]
  - why: >-
      The sentence requires the attribute in this case.
    conditions: [
      0169e9399831 missing, 06746003c027 missing, 0aa920c229a0 missing, 0b38e3fd5376 missing,
      10b77fecea33 missing, 14dad8301710 missing, 1be9c0d35fd9 missing, 1c9dd3611ad7 missing,
      1dc62d8c7884 missing, 1f1ebe8e591b missing, 23fe9de98166 missing, 273a041281d4 missing,
      2db0809dcefe missing, 2de5a648e2aa missing, 2fa8e6c4d44e missing, 314ab102b053 missing,
      333883ba5142 missing, 362ecf42236c missing, 364d1099b270 missing, 37cb2aae7235 missing,
      3dee6b79ee46 missing, 471d8452b052 missing, 4b71b157a696 missing, 4c7febadbda6 missing,
      4cd5e7ac73e9 missing, 590f1bd4ca7d missing, 61ddd11cbcaa missing, 63959ed2990a missing,
      6502ee505483 missing, 669945ea0f1c missing, 66bbf39c00c9 missing, 66fab0cc2ee2 missing,
      68afcd2dee8b missing, 6a6bc4d6b015 missing, 6c5540cf4cf0 missing, 740e035860e8 missing,
      7531aad70371 missing, 7f5584f7c66d missing, 80eee5da5ba2 missing, 836a629fb5ee missing,
      87b3819d55e4 missing, 8a94c8f2179c missing, 8ab17cc70e54 missing, 8bf4893b4f08 missing,
      91c6f7d6018c missing, 91dbf954ef8f missing, 923017db85f8 missing, 9b332aeaad7f missing,
      9d1891972401 missing, 9d4cb2a9fced missing, ExtendedOffsetTableLengths missing,
      OphthalmicAnatomicReferencePointSequence missing, RadiationAtomicNumber missing,
      RadiationChargeState missing, RadiationMassNumber missing,
      ReferencedSurfaceSegmentationSequence missing, RelativeImagePositionCodeSequence missing,
      a33242927963 missing, a64a8a98358b missing, ab0849ef0b10 missing, ade3ca2652b9 missing,
      ae3b029dbdfb missing, aecc20543bab missing, b063117720f0 missing, b1416f9e6468 missing,
      b30c74607a77 missing, b3ad644d7387 missing, b9e533811717 missing, bc067d23c515 missing,
      bc6baa4162c7 missing, bd6d1923d20c missing, bdc5ac86370f missing, bdcabf22bd5c missing,
      bdedfc1537ab missing, c1374d592d06 missing, c2e912d48eb7 missing, c348080538dc missing,
      c472850eb220 missing, c49e9fb1ab00 missing, c769c4dc3f61 missing, c977ac877b87 missing,
      ca78b2dff2c4 missing, cad2782b2718 missing, cd1845fd01c9 missing, cf5b59e3dee2 missing,
      d22ec35744d4 missing, db0ea0532cc6 missing, ddbbecc13e02 missing, e1d7ebb06f4e missing,
      e2979d576fd9 missing, e73449b596a2 missing, e78baef0a5a7 missing, e8a02c7ddaf2 missing,
      e8cb3d4d84bc missing, ea13abe41ea7 missing, f6cd5bda87f3 missing, f92f5ab86b87 missing,
      fc6a80d367db missing, fdd5d7f1c696 missing, fe912ccf37a4 missing]
  - why: >-
      The sentence forbids the attribute, or its condition is false and nothing allows it otherwise
      (PS3.5 7.4).
    conditions: [
      0169e9399831 not allowed, 01dbf66f8184 not allowed, 0aa920c229a0 not allowed,
      10b77fecea33 not allowed, 14dad8301710 not allowed, 15b2ee5350c2 not allowed,
      1be9c0d35fd9 not allowed, 1c9dd3611ad7 not allowed, 1dc62d8c7884 not allowed,
      23fe9de98166 not allowed, 314ab102b053 not allowed, 333883ba5142 not allowed,
      35bc5c46f017 not allowed, 362ecf42236c not allowed, 364d1099b270 not allowed,
      38411c377126 not allowed, 3dee6b79ee46 not allowed, 432cca7bd5a8 not allowed,
      45c0ad2af0e9 not allowed, 4741c28fa83d not allowed, 53c24604418a not allowed,
      61ddd11cbcaa not allowed, 63959ed2990a not allowed, 6502ee505483 not allowed,
      669945ea0f1c not allowed, 66bbf39c00c9 not allowed, 6a6bc4d6b015 not allowed,
      6c5540cf4cf0 not allowed, 717627eb146c not allowed, 740e035860e8 not allowed,
      7f5584f7c66d not allowed, 836a629fb5ee not allowed, 87b3819d55e4 not allowed,
      8a94c8f2179c not allowed, 8ab17cc70e54 not allowed, 8b663924956a not allowed,
      8b83cbc2a05d not allowed, 91c6f7d6018c not allowed, 91dbf954ef8f not allowed,
      9d1891972401 not allowed, 9d4cb2a9fced not allowed, RadiationAtomicNumber not allowed,
      RadiationChargeState not allowed, RadiationMassNumber not allowed,
      ReferencedSurfaceSegmentationSequence not allowed, a31dcf983e11 not allowed,
      a33242927963 not allowed, a64a8a98358b not allowed, a69442e8e360 not allowed,
      ade3ca2652b9 not allowed, aecc20543bab not allowed, b063117720f0 not allowed,
      b1416f9e6468 not allowed, b30c74607a77 not allowed, b3ad644d7387 not allowed,
      b6fa498f30cf not allowed, b904680b4ad8 not allowed, b9e533811717 not allowed,
      bb4fe2dabb91 not allowed, bdc5ac86370f not allowed, bdcabf22bd5c not allowed,
      c1374d592d06 not allowed, c1c9fdcd0d6a not allowed, c2e912d48eb7 not allowed,
      c348080538dc not allowed, c472850eb220 not allowed, c7981fe2bd67 not allowed,
      c977ac877b87 not allowed, ca78b2dff2c4 not allowed, cad2782b2718 not allowed,
      cb0d673e9c75 not allowed, cb935c52d3f6 not allowed, cf5b59e3dee2 not allowed,
      d22ec35744d4 not allowed, e1d7ebb06f4e not allowed, e2979d576fd9 not allowed,
      e73449b596a2 not allowed, e78baef0a5a7 not allowed, e8a02c7ddaf2 not allowed,
      ea13abe41ea7 not allowed, f92f5ab86b87 not allowed, fc6a80d367db not allowed,
      fdd5d7f1c696 not allowed, fef8d9db456e not allowed]
  - why: >-
      F.5.40 to F.5.47 give these types of record their keys. The IODs that a radiotherapy record
      may refer to have the one label or the other as Type 1.
    conditions: [
      235e43886f3e missing, annotation_keys missing, assessment_keys missing, e9615db43e35 missing,
      measurement_keys missing, plan_keys missing, radiotherapy_keys missing,
      surface_scan_keys missing, tract_keys missing]
rejects the valid data set:
  - why: >-
      The sentence requires the attribute in this case, and dciodvfy refuses it.
    conditions: [
      0da46dcbad72 missing, 1b20fbf86c05 missing, 36fdd0a37fd1 missing, 371977f9c8fd missing,
      3a59456ec19d missing, 49c24f18564a missing, 511335d63000 missing, 620530fc4d01 missing,
      7d43cde3efad missing, 83448c8ddf82 missing, 9966d1fa8313 missing, a3a6f91137c9 missing,
      a5d2aa2763a7 missing, afac820e73c1 missing, c894a571f446 missing, d06feff0a3fe missing,
      dab13c5698da missing, e482d46c9d82 missing, f4e28e63266b missing, f4fd5d05623e missing]
  - why: >-
      The condition is false in this case, and dciodvfy asks for the attribute.
    conditions: [
      1e92e20786e1 not allowed, 216283085d72 not allowed, 236f789c6c1f not allowed,
      4d200e25d788 not allowed, 68ac3cabf005 not allowed, 8118d1eb6696 not allowed,
      96cf6e6f1037 not allowed, CompensatorColumns not allowed,
      CompensatorPixelSpacing not allowed, CompensatorPosition not allowed,
      CompensatorRows not allowed, CompensatorThicknessData not allowed, d06feff0a3fe not allowed,
      rt_beams_session_record not allowed, rt_ion_beams_session_record not allowed]
