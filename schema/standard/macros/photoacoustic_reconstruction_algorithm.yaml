# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Reconstruction Algorithm
table: C.8.34.5.4-1
section: C.8.34.5.4
attributes:
  - keyword: ReconstructionAlgorithmSequence
    type: 3
    items: 1-n
    paragraph: para_808d1d75-5d19-4fdf-9cc9-6edd5ca9ffab
    attributes:
      - include: algorithm_identification
        paragraph: para_3c34a0cb-a033-49c7-992e-a51689903058
