# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Overlay Plane
table: C.9-2
section: C.9.2
attributes:
  - keyword: OverlayRows
    type: 1
    paragraph: para_7aec5639-7fe2-4351-9e77-a9f403caac41
  - keyword: OverlayColumns
    type: 1
    paragraph: para_865ded6e-ad4e-4ce3-8181-965b59b4c0f6
  - keyword: OverlayType
    type: 1
    enumerated:
      - G
      - R
    paragraph: para_828b8dfb-3049-4a2b-921e-c493e936a985
  - keyword: OverlayOrigin
    type: 1
    paragraph: para_d6994ab3-6ae0-4f97-bef0-9116262d2bf0
  - keyword: OverlayBitsAllocated
    type: 1
    checks:
      - require: this == 1
        sentence: f583efa320ff
    paragraph: para_481f8752-394b-4f92-ab76-c1a8261baeb4
  - keyword: OverlayBitPosition
    type: 1
    checks:
      - require: this == 0
        sentence: d322c36aa5f2
    paragraph: para_ca04b160-82b2-4e61-9667-27601ebe057c
  - keyword: OverlayData
    type: 1
    paragraph: para_50f8913a-e324-44fc-92ce-7708907f9217
  - keyword: OverlayDescription
    type: 3
    paragraph: para_c8babe41-a782-4737-a175-94613dc66c64
  - keyword: OverlaySubtype
    type: 3
    defined:
      - USER
      - AUTOMATED
      - ACTIVE IMAGE AREA
    paragraph: para_d81a9c88-43c3-4672-8f5d-23079e2f4943
  - keyword: OverlayLabel
    type: 3
    paragraph: para_508d1e38-264b-479a-9fc8-661ef0ce251f
  - keyword: ROIArea
    type: 3
    paragraph: para_6219fa2e-1606-4bad-9f9c-702bd585e634
  - keyword: ROIMean
    type: 3
    paragraph: para_9017e0cb-38b6-48cd-b89d-2b47711f63c2
  - keyword: ROIStandardDeviation
    type: 3
    paragraph: para_bda11df8-a020-45e5-8028-250e0e47c6f8
