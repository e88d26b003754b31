# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame of Reference
table: C.7-6
section: C.7.4.1
attributes:
  - keyword: FrameOfReferenceUID
    type: 1
    paragraph: para_ae575a68-dd44-49fa-bcd3-41bede551c1e
  - keyword: PositionReferenceIndicator
    type: 2
    paragraph: para_6d4e3fcc-1f0e-43cc-8287-963a4813bca5
