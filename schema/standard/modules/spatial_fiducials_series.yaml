# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Fiducials Series
table: C.21.1-1
section: C.21.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - FID
    paragraph: para_8e9cd550-5161-4f76-a73b-aabe0269955e
