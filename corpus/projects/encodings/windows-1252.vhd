-- Zähler für die Größe des Puffers.
entity latin is end;
