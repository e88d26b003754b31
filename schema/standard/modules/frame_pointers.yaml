# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Pointers
table: C.7-15
section: C.7.6.9
attributes:
  - keyword: RepresentativeFrameNumber
    type: 3
    paragraph: para_aad755a7-afdd-4928-b8c7-5ad65a55fb4a
  - keyword: FrameNumbersOfInterest
    type: 3
    paragraph: para_c5d7c59c-ebe7-4ea9-b19b-4aab0db88ac6
  - keyword: FrameOfInterestDescription
    type: 3
    paragraph: para_2a060318-8525-4b38-bdaa-f7fe71bf704c
  - keyword: FrameOfInterestType
    type: 3
    defined:
      - HIGHMI
      - RWAVE
      - TRIGGER
      - ENDSYSTOLE
    paragraph: para_5a18fb39-4347-4d6e-9a90-3d28cf16ef15
