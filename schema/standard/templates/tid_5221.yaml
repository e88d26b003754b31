# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Ultrasound Pediatric Echo Measurement Section
extensible: true
ordered: true
rows:
  - row: "1"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12282
      MeasType: DCID 12264
    paragraph: para_4aee8efa-7fb1-467f-aaaf-02e256456f25
  - row: "2"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12283
      MeasType: DCID 12263
    paragraph: para_c46c97ef-f19e-4068-9b92-169fd22ab354
  - row: "3"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12284
      MeasType: DCID 12265
    paragraph: para_f8adf42b-6fa8-446f-9d36-2a555cc70f79
  - row: "4"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12285
      MeasType: DCID 12268
    paragraph: para_f651b9b9-1601-4793-a4f6-796b41d1946e
  - row: "5"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12286
      MeasType: DCID 12269
    paragraph: para_1ff5e3ff-d7d8-4b79-8465-7310f06c41ca
  - row: "6"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12287
      MeasType: DCID 12259
    paragraph: para_0afe9e4d-58a0-43db-b7a4-cd3d71ad0bf7
  - row: "8"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12288
      MeasType: DCID 12271
    paragraph: para_85850ec6-4a2e-4b73-bf64-e69d121223fe
  - row: "9"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12289
      MeasType: DCID 12272
    paragraph: para_07863984-fdbb-4fc4-9ebd-8627d94242ea
  - row: "10"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12290
      MeasType: DCID 12260
    paragraph: para_55d3e5d9-8bf0-46c4-8984-20072f7db6d1
  - row: "11"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12291
      MeasType: DCID 12274
    paragraph: para_78fc82c8-fdd6-4c5f-bbeb-c9e3cea4ce6a
  - row: "12"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12292
      MeasType: DCID 12275
    paragraph: para_0956df3b-88e4-4d31-832d-1bf2c5188645
  - row: "13"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12293
      MeasType: DCID 12276
    paragraph: para_c367d1b0-b783-4d73-ad23-b720fe815ac0
  - row: "14"
    include: "5222"
    vm: 1-n
    requirement: U
    arguments:
      SectionSubject: DCID 12294
      MeasType: DCID 12277
    paragraph: para_181cd68c-16e7-4251-9bf0-0e38c4f7a554
