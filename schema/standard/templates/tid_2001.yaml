# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Basic Diagnostic Imaging Report Observations
extensible: false
ordered: true
rows:
  - row: "1"
    type: IMAGE
    concept: BCID 7003
    requirement: MC
    required_if: absent(row("2", "3", "4", "5"))
    forbidden_if: present(row("2", "3", "4", "5"))
    sentence: 8a3c1eee438e
    paragraph: para_db3c96c8-9c16-4374-b80e-dd899f2010d5
  - row: "2"
    include: "1400"
    requirement: MC
    required_if: absent(row("1", "3", "4", "5"))
    forbidden_if: present(row("1", "3", "4", "5"))
    sentence: 2708c2e974d1
    origin: reading
    paragraph: para_91e77ab0-6807-4fe1-b4d4-d266e88f0261
  - row: "3"
    include: "1401"
    requirement: MC
    required_if: absent(row("1", "2", "4", "5"))
    forbidden_if: present(row("1", "2", "4", "5"))
    sentence: dcd944c21a80
    origin: reading
    paragraph: para_114e4240-bc0c-441f-b5a2-e74d44016936
  - row: "4"
    include: "1402"
    requirement: MC
    required_if: absent(row("1", "2", "3", "5"))
    forbidden_if: present(row("1", "2", "3", "5"))
    sentence: bf68e7ce8fdb
    origin: reading
    paragraph: para_44afbb39-3ca2-4d7c-bd03-a6de74b2db4c
  - row: "5"
    include: "1404"
    requirement: MC
    required_if: absent(row("1", "2", "3", "4"))
    forbidden_if: present(row("1", "2", "3", "4"))
    sentence: 55771ad3149d
    origin: reading
    paragraph: para_fe13cd6d-2e75-4fe9-9982-fc53b5fb14a9
