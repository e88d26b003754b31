# yaml-language-server: $schema=../readings.schema.json
# An animal is known by a code of CID 7454, a usual name, or a breed. Any other species stays
# unknown, since it may be a placeholder or a word for a human.
version: 1
readings:
  - sentence: a960c761c88f
    note: PatientSpeciesDescription in patient.
    required_if: >-
      absent(PatientSpeciesCodeSequence) and (has_value(top.PatientBreedCodeSequence) or
      has_value(top.BreedRegistrationSequence) or has_value(top.StrainStockSequence) or
      fact(patient_is_animal))
    otherwise: allowed
  - sentence: 13b696290f46
    note: PatientBreedCodeSequence, BreedRegistrationSequence in patient.
    required_if: &animal >-
      any(x.CodeValue in ("388626009", "448169003", "388445009", "35354009", "388254009",
      "125099002", "388393002", "78678003", "388249000", "125097000", "388490000", "36855005",
      "448771007", "388168008", "107007004", "34618005", "447482001", "447612001", "180278",
      "180276", "371564000", "371565004", "180346", "125076001", "449310008", "36571002",
      "406733009") for x in top.PatientSpeciesCodeSequence) or
      (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)(bos|callithrix|canis|capra|cavia|equus|felis|macaca|mus|mustela|oryctolagus|ovis|peromyscus|rattus|sus)( .*)?|canine|cat|dog|equine|feline|horse|mouse|pig|rabbit|rat|sheep"))
      or (not (any(x.CodeValue in ("337915000", "30996001") for x in top.PatientSpeciesCodeSequence)
      or (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)homo sapiens( sapiens)?|human"))) and (has_value(top.PatientBreedCodeSequence) or
      has_value(top.BreedRegistrationSequence) or has_value(top.StrainStockSequence) or
      fact(patient_is_animal)))
  - sentence: d0aefd41ea7e
    note: ResponsiblePerson in patient.
    required_if: *animal
    otherwise: allowed
  - sentence: 021c707b7c34
    note: ResponsibleOrganization in patient, PatientSexNeutered in patient_study.
    required_if: *animal
    otherwise: allowed
  - sentence: 17d3674ad819
    note: PatientBreedDescription in patient.
    required_if: >-
      empty(PatientBreedCodeSequence) and (any(x.CodeValue in ("388626009", "448169003",
      "388445009", "35354009", "388254009", "125099002", "388393002", "78678003", "388249000",
      "125097000", "388490000", "36855005", "448771007", "388168008", "107007004", "34618005",
      "447482001", "447612001", "180278", "180276", "371564000", "371565004", "180346", "125076001",
      "449310008", "36571002", "406733009") for x in top.PatientSpeciesCodeSequence) or
      (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)(bos|callithrix|canis|capra|cavia|equus|felis|macaca|mus|mustela|oryctolagus|ovis|peromyscus|rattus|sus)( .*)?|canine|cat|dog|equine|feline|horse|mouse|pig|rabbit|rat|sheep"))
      or (not (any(x.CodeValue in ("337915000", "30996001") for x in top.PatientSpeciesCodeSequence)
      or (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)homo sapiens( sapiens)?|human"))) and (has_value(top.PatientBreedCodeSequence) or
      has_value(top.BreedRegistrationSequence) or has_value(top.StrainStockSequence) or
      fact(patient_is_animal))))
    otherwise: allowed
