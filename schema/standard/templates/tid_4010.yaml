# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Calcification Cluster
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111009, DCM, "Calcification Type")
    vm: 1-n
    requirement: MC
    required_if: absent(row("2", "3", "4", "5"))
    sentence: 6c9d7aafde7e
    values: DCID 6010
    paragraph: para_2010de64-4e06-49e3-8ce2-7a192428898a
  - row: "2"
    type: CODE
    concept: EV (111008, DCM, "Calcification Distribution")
    requirement: MC
    required_if: absent(row("1", "3", "4", "5"))
    sentence: 6c9d7aafde7e
    values: DCID 6012
    paragraph: para_79d693fc-11ad-49e3-8dbf-2cd7742bd21d
  - row: "3"
    type: NUM
    concept: EV (111038, DCM, "Number of calcifications")
    requirement: MC
    required_if: absent(row("1", "2", "4", "5"))
    sentence: 6c9d7aafde7e
    units: EV (1, UCUM, "no units")
    checks:
      - require: is_integer(this.NumericValue) and this.NumericValue >= 1
        sentence: 41f20430fc2a
    paragraph: para_02bb82b3-bf47-4334-af90-7f5640c5e44b
  - row: "4"
    include: "1400"
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "2", "3", "5"))
    sentence: 6c9d7aafde7e
    paragraph: para_4e9ad317-e05d-42e7-aa57-eac38d22214b
  - row: "5"
    include: "1401"
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "2", "3", "4"))
    sentence: 6c9d7aafde7e
    paragraph: para_76188a59-b386-4f10-a963-6e235a55471b
  - row: "6"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_09dc45db-e666-4421-a993-286775cc38b3
