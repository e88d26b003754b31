# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Usefulness
table: C.7.6.16.2.27-1
section: C.7.6.16.2.27
attributes:
  - keyword: FrameUsefulnessGroupSequence
    type: 1
    items: 1
    paragraph: para_ffad95d9-e4ea-4774-accd-d13d5be3cbd0
    attributes:
      - keyword: IncludesInformation
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_1251a01f-0035-4e74-ab8b-8a0723713f97
      - keyword: IncludesImagingSubject
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_2b74ad7f-c9a8-44f4-aff6-fcbc2384d305
