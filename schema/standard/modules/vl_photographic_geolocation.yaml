# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Photographic Geolocation
table: C.8.12.12-1
section: C.8.12.12
attributes:
  - keyword: GPSVersionID
    type: 3
    paragraph: para_f2ead393-1ac2-4079-89e2-858c44fdc10d
  - keyword: GPSLatitudeRef
    type: 3
    enumerated:
      - "N"
      - S
    paragraph: para_30216962-102b-461b-b402-cea4518fdeef
  - keyword: GPSLatitude
    type: 3
    paragraph: para_f720cbdb-c5f7-4d68-b91b-a2c721d2dd2e
  - keyword: GPSLongitudeRef
    type: 3
    enumerated:
      - E
      - W
    paragraph: para_2fb06d1d-c77f-4d44-8364-8e58eb320c89
  - keyword: GPSLongitude
    type: 3
    paragraph: para_158c7584-1733-4e62-9b26-27b0247b8d9d
  - keyword: GPSAltitudeRef
    type: 3
    paragraph: para_27d79a63-7a4a-4f02-82fc-579aeb391631
  - keyword: GPSAltitude
    type: 3
    paragraph: para_2e37b2c7-2a6c-4dc9-8e28-4fdd29208130
  - keyword: GPSTimeStamp
    type: 3
    paragraph: para_850f7888-bb38-432d-b2c8-f6ce244f25e1
  - keyword: GPSSatellites
    type: 3
    paragraph: para_746b013f-7876-4102-9385-f9e70556cc58
  - keyword: GPSStatus
    type: 3
    enumerated:
      - A
      - V
    paragraph: para_590a5ba1-08ae-41c9-ae9d-23244080120d
  - keyword: GPSMeasureMode
    type: 3
    enumerated:
      - "2"
      - "3"
    paragraph: para_b2fdd752-2468-4f7f-bfa7-649a98fb0d2c
  - keyword: GPSDOP
    type: 3
    paragraph: para_0d32cba7-95e1-40d7-ba1d-d47aa29fb3eb
  - keyword: GPSSpeedRef
    type: 3
    enumerated:
      - K
      - M
      - "N"
    paragraph: para_40ebd4d3-2e0d-4a19-bc45-14f5a134ad8d
  - keyword: GPSSpeed
    type: 3
    paragraph: para_20f89b5f-a4bf-4c26-bf32-e0f10d375e53
  - keyword: GPSTrackRef
    type: 3
    enumerated:
      - T
      - M
    paragraph: para_a3e6f4bb-a95d-474d-b332-fcbcea078a5a
  - keyword: GPSTrack
    type: 3
    paragraph: para_a2bb198e-6660-46ba-aacd-ce5fbc9a0e62
  - keyword: GPSImgDirectionRef
    type: 3
    enumerated:
      - T
      - M
    paragraph: para_065b8246-25b9-4aa3-a9d0-f27c8ef168d2
  - keyword: GPSImgDirection
    type: 3
    paragraph: para_2094b34b-c734-4e9e-8a25-ea90e7f41fd4
  - keyword: GPSMapDatum
    type: 3
    paragraph: para_837b58a3-a68c-4c76-97e5-83a22023ee14
  - keyword: GPSDestLatitudeRef
    type: 3
    enumerated:
      - "N"
      - S
    paragraph: para_75a81c10-6325-4ab9-9003-e1073b839edb
  - keyword: GPSDestLatitude
    type: 3
    paragraph: para_7fc569dc-2b2e-4acf-867c-bdbdf537b4d4
  - keyword: GPSDestLongitudeRef
    type: 3
    enumerated:
      - E
      - W
    paragraph: para_edc47b89-da1f-4fd3-9fbb-93570d5d6fb8
  - keyword: GPSDestLongitude
    type: 3
    paragraph: para_e57d5acb-00b2-4ff5-8136-a2551da27f93
  - keyword: GPSDestBearingRef
    type: 3
    enumerated:
      - T
      - M
    paragraph: para_c5b1336a-38f3-4c8f-bdb6-970c3ee02fda
  - keyword: GPSDestBearing
    type: 3
    paragraph: para_c307c68d-1933-418b-9761-6eab384d0d48
  - keyword: GPSDestDistanceRef
    type: 3
    enumerated:
      - K
      - M
      - "N"
    paragraph: para_b8c08606-f6c7-4600-9420-b8abd04f5079
  - keyword: GPSDestDistance
    type: 3
    paragraph: para_0e8b844f-0455-4342-8371-13904395e013
  - keyword: GPSProcessingMethod
    type: 3
    paragraph: para_df43b087-ae9c-491d-8db1-fd4f9212dd39
  - keyword: GPSAreaInformation
    type: 3
    paragraph: para_2b2261f7-e5ae-4389-8201-433f7885dea9
  - keyword: GPSDateStamp
    type: 3
    paragraph: para_e2cf4528-a0c2-448b-a447-6ba55df2a400
  - keyword: GPSDifferential
    type: 3
    paragraph: para_66fc4d05-1fe8-4e98-b118-47271a7c8fbe
